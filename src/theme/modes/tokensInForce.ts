// These are global, because each entry point of the CommonJS build has its own copy of this file.
const IN_FORCE = /* @__PURE__ */ Symbol.for("styled-foundry.tokensInForce");
const page = globalThis as { [IN_FORCE]?: object[] };

// Hot reloading and servers make new trees without end.
const MAX_KEPT = 32;

/** The latest trees that `useTokens` has given. Only the development form keeps them. */
export const tokensInForce = (): object[] => page[IN_FORCE] ?? [];

export function noteTokensInForce(tokens: object): void {
  if (!tokensInForce().includes(tokens)) page[IN_FORCE] = [tokens, ...tokensInForce().slice(0, MAX_KEPT - 1)];
}
