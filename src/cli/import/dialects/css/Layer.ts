import { MAX_DEPTH } from "../../../../theme/tree/limits";

/** A cascade layer. The outermost one holds the rules that are in no layer. */
export class Layer {
  readonly #inner = new Map<string | symbol, Layer>();

  /** The layer that a name such as `base.reset` means in this one. Each `@layer` with no name is a new one. */
  named(name: string): Layer {
    const keys: (string | symbol)[] = name ? name.split(".", MAX_DEPTH) : [Symbol()];
    return keys.reduce<Layer>((layer, key) => {
      if (!layer.#inner.has(key)) layer.#inner.set(key, new Layer());
      return layer.#inner.get(key)!;
    }, this);
  }

  /** This layer and all inside it, from the weakest to the strongest. */
  inOrder(): Layer[] {
    return [...[...this.#inner.values()].flatMap((layer) => layer.inOrder()), this];
  }
}
