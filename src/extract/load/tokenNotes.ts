import { originOf, type Origin } from "../modules/origins";
import type { Project } from "../modules/Project";
import { isCall, keyOf, uncast, type Node } from "../syntax/nodes";
import { referenceAt, type Script } from "../syntax/outline";

/** What the JSDoc comment on a token or a group says. */
export interface TokenNote {
  description?: string | undefined;
  /** The text of its `@deprecated` tag, or `true` where that has none. */
  deprecated?: string | true | undefined;
}

/** By path. */
export type TokenNotes = Map<string, TokenNote>;

interface Place {
  script: Script;
  node: Node;
}

type Member = Place & { note: TokenNote | undefined };

// Names may lead to each other in a circle.
const MAX_STEPS = 100;

/** The note in the code between two members, which has nothing but commas and comments. */
function noteIn(gap: string): TokenNote | undefined {
  const comment = gap.match(/\/\*[^]*?\*\/|\/\/.*/g)?.at(-1);
  if (!comment?.startsWith("/**") || !gap.trimEnd().endsWith(comment)) return undefined;
  const lines = comment
    .slice(3, -2)
    .split(/\r\n?|\n/)
    .map((line) =>
      line
        .replace(/^\s*\* /, "")
        .replace(/^\s*\*$/, "")
        .trim(),
    );
  const [text = "", reason] = lines.join("\n").split(/^@deprecated\b/m);
  // The importer escapes what would end a comment, or be a compiler's pragma.
  const plain = (escaped: string): string => escaped.replaceAll("*\\/", "*/").replaceAll("\\@", "@").trim();
  return {
    description: plain(text) || undefined,
    deprecated: reason === undefined ? undefined : plain(reason) || true,
  };
}

/** The comments on the tokens that a call of `defineTheme` is given. It follows names, imports and spreads, and no other code. */
export function tokenNotes(project: Project, theme: Origin | undefined): TokenNotes {
  const notes: TokenNotes = new Map();

  // Thousands of tokens may each name a member of one palette.
  const known = new Map<Node, Map<string, Member>>();

  function membersOf(place: Place | undefined, steps: number): Map<string, Member> {
    if (!place || steps > MAX_STEPS) return new Map();
    if (!known.has(place.node)) known.set(place.node, readMembers(place, steps));
    return known.get(place.node)!;
  }

  function readMembers({ script, node }: Place, steps: number): Map<string, Member> {
    const items =
      node.type === "ObjectExpression"
        ? node.properties
        : node.type === "ArrayExpression"
          ? node.elements
          : [];
    return new Map(
      items.flatMap((item, index): [string, Member][] => {
        if (item?.type === "SpreadElement")
          return node.type === "ObjectExpression"
            ? [...membersOf(follow({ script, node: item.argument }, steps + 1), steps + 1)]
            : [];
        const [key, value] = item?.type === "ObjectProperty" ? [keyOf(item), item.value] : [`${index}`, item];
        if (key === undefined || !value) return [];
        const gap = script.code.slice(items[index - 1]?.end ?? node.start!, item!.start!);
        return [[key, { script, node: value, note: noteIn(gap) }]];
      }),
    );
  }

  function valueAt(origin: Origin | undefined, steps: number): Place | undefined {
    const node = origin?.kind === "binding" && origin.script.declarations.get(origin.name)?.[0]?.value;
    if (!node || steps > MAX_STEPS) return undefined;
    const start = follow({ script: origin.script, node }, steps + 1);
    return origin.path.reduce((group, key) => follow(membersOf(group, steps + 1).get(key), steps + 1), start);
  }

  /** The expression that one stands for. */
  function follow(place: Place | undefined, steps: number): Place | undefined {
    const reference = place && referenceAt(place.script, place.node);
    if (reference) return valueAt(originOf(project, place.script, reference), steps);
    return place && { script: place.script, node: uncast(place.node) };
  }

  function visit(group: Place | undefined, prefix: string, depth: number): void {
    for (const [key, member] of membersOf(group, depth)) {
      if (member.note) notes.set(prefix + key, member.note);
      visit(follow(member, 0), `${prefix}${key}.`, depth + 1);
    }
  }

  const call = valueAt(theme, 0);
  const [tokens] = call && isCall(call.node) ? call.node.arguments : [];
  if (tokens) visit(follow({ script: call!.script, node: tokens }, 0), "", 0);
  return notes;
}
