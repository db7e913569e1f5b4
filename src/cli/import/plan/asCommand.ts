import type { Flags } from "./plan";

export function shellWord(text: string): string {
  if (/^[\w=./@+,#-]+$/.test(text)) return text;
  return /[$`"!\\]/.test(text) ? `'${text.replaceAll("'", "'\\''")}'` : `"${text}"`;
}

/** Flags as a shell takes them. */
export function asCommand({ modes, axes }: Flags): string {
  return [
    ...modes.map(({ name, target }) => `--mode ${shellWord(`${name}=${target}`)}`),
    ...axes.map((axis) => `--axis ${shellWord(`${axis.name}=${axis.modes.join()}`)}`),
  ].join(" ");
}
