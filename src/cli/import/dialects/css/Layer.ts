import { MAX_DEPTH } from "../../../../theme/tree/limits";

/** A cascade layer. The outermost one holds the rules that are in no layer. */
export class Layer {
  readonly #inner = new Map<string | symbol, Layer>();

  /** `queries` are those around the place where it is first named. */
  constructor(
    private readonly outer?: Layer,
    private readonly queries = "",
  ) {}

  /** The layer that a name such as `base.reset` means in this one. Each `@layer` with no name is a new one. */
  named(name: string, queries: string): Layer {
    const keys: (string | symbol)[] = name ? name.split(".", MAX_DEPTH) : [Symbol()];
    return keys.reduce<Layer>((layer, key) => {
      if (!layer.#inner.has(key)) layer.#inner.set(key, new Layer(layer, queries));
      return layer.#inner.get(key)!;
    }, this);
  }

  /** Whether it has the same place wherever some queries match. */
  isSureUnder(queries: string): boolean {
    return queries.startsWith(this.queries) && (this.outer?.isSureUnder(queries) ?? true);
  }

  /** This layer and all inside it, from the weakest to the strongest. */
  inOrder(): Layer[] {
    return [...[...this.#inner.values()].flatMap((layer) => layer.inOrder()), this];
  }
}
