/** A number for some text, the same in every process. Pass an earlier result to go on from it. */
export function hash(text: string, start = 0): number {
  let result = start;
  for (let index = 0; index < text.length; index++) result = (result * 31 + text.charCodeAt(index)) >>> 0;
  return result;
}
