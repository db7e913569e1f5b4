import { refuse } from "./problems";

function encodingOf(bytes: Uint8Array): string {
  const [first, second] = bytes;
  // JSON starts with an ASCII character, so a zero byte gives UTF-16 away even with no byte-order mark.
  if ((first === 0xff && second === 0xfe) || (first && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second) ? "utf-16be" : "utf-8";
}

/** A file's text, with no byte-order mark. A legacy code page can't be told apart, so it is refused. */
export function decode(bytes: Uint8Array, file: string): string {
  const encoding = encodingOf(bytes);
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes).replace(/^\uFEFF+/, "");
  } catch {
    const line = new TextDecoder(encoding).decode(bytes).split("\uFFFD")[0]!.split("\n").length;
    return refuse(`${file}:${line}: this is not ${encoding.toUpperCase()} text. Save the file as UTF-8.`);
  }
}
