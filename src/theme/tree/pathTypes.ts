export type Opaque =
  CallableFunction | NewableFunction | { $$typeof: unknown } | { id: string; name: string; rules: string };
export type Scalar = string | number | boolean | bigint | null | undefined | Opaque;

/** The result of `shades`: a group that also stands for its `base`. */
export type GroupWithBase = string & { base: string };

/** A group's own keys. An array has its indexes and named properties, and a `shades` result its names. */
export type OwnKey<Group> = Group extends readonly unknown[]
  ? Exclude<keyof Group, keyof unknown[] | symbol> | (number extends Group["length"] ? number : never)
  : Group extends string
    ? Exclude<keyof Group, keyof string | symbol>
    : Exclude<keyof Group, symbol>;

/** The number that a key spells: `"1.5"` gives `1.5`, and `"01"` nothing. */
export type NumberIn<Key> = Key extends `${infer Value extends number}`
  ? `${Value}` extends Key
    ? Value
    : never
  : never;

/** Counts down the levels that are typed, so that a recursive theme type ends. */
type Deeper = [never, 0, 1, 2, 3, 4, 5, 6, 7, 8, 9];

// Each node becomes a row of `[path, value, kind]`. The steps below filter that one union.
type NodeRows<Node, Path extends string, Depth extends number> = Node extends GroupWithBase
  ? [Path, string, "scalar"] | [Path, Node, "shades"] | ChildRows<Node, `${Path}.`, Depth>
  : Node extends Scalar
    ? [Path, Node, "scalar"]
    : [Path, Node, "group"] | ChildRows<Node, `${Path}.`, Depth>;

type ChildRows<Group, Prefix extends string, Depth extends number, Key = OwnKey<Group>> = [Depth] extends [
  never,
]
  ? [`${Prefix}${string}`, string | number, "scalar"]
  : Key extends keyof Group & (string | number)
    ? NodeRows<NonNullable<Group[Key]>, `${Prefix}${Key}`, Deeper[Depth]>
    : never;

type AnyRow = [string, unknown, string];

// The `infer` keeps the compiler from unrolling the recursion while `Group` is still generic.
type Rows<Group, Key = OwnKey<Group>> = [Group] extends [unknown]
  ? ChildRows<Group, "", 10, Key> extends infer Found extends AnyRow
    ? Found
    : never
  : never;

/** The same map, with its keys worked out once. The compiler lists a remapped type's keys anew at each use. */
type Settled<Map, Path extends keyof Map = keyof Map> = { [Each in Path]: Map[Each] };

type ByPath<Row extends AnyRow, Kind> = Settled<{
  [Each in Row as Each[2] extends Kind ? Each[0] | NumberIn<Each[0]> : never]: Each[1];
}>;

/** Path to value, for a group's scalars. */
export type ScalarsByPath<Group> = ByPath<Rows<Group>, "scalar">;

/** Path to value, for a group's scalars and objects. */
export type NodesByPath<Group> = ByPath<Rows<Group>, "scalar" | "group">;

/** Path to value from the root, with objects only inside the `ObjectKey` groups. */
export type RootNodesByPath<Theme, ObjectKey> = ByPath<
  Extract<Rows<Theme>, [string, unknown, "scalar"]> | Rows<Theme, ObjectKey>,
  "scalar" | "group"
>;

/** Path to group, for every group below the root. */
export type GroupsByPath<Theme> = ByPath<Rows<Theme>, "group" | "shades">;
