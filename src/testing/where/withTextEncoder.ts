/** The one method of `TextEncoder` that the parser of media queries calls. */
class Utf8Encoder {
  encode(text: string): Uint8Array {
    const bytes = encodeURIComponent(text).match(/%..|./g) ?? [];
    return Uint8Array.from(bytes, (byte) => (byte[1] ? parseInt(byte.slice(1), 16) : byte.charCodeAt(0)));
  }
}

/** Jest's jsdom hides `TextEncoder`. One is lent for a single call, so that the code under test never sees it. */
export function withTextEncoder<Result>(run: () => Result): Result {
  if ("TextEncoder" in globalThis) return run();
  Object.assign(globalThis, { TextEncoder: Utf8Encoder });
  try {
    return run();
  } finally {
    Reflect.deleteProperty(globalThis, "TextEncoder");
  }
}
