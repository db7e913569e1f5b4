import { isGroup, type Group } from "../../data/groups";
import { nearestOrAll } from "../../messages/didYouMean";
import { fail } from "../../messages/fail";
import { quote } from "../../messages/quote";
import { readPath } from "../tree/paths";

/** The group at a path of a theme. It throws where there is none, and names the groups beside it. */
export function groupAt(helperName: string, theme: unknown, path: string): Group {
  const node = readPath(theme, String(path));
  if (isGroup(node)) return node;
  if (isGroup(theme) && "GlobalStyle" in theme && "modeNames" in theme)
    fail(helperName, "pass the `theme` of what defineTheme returned.");
  if (node !== undefined) fail(helperName, `${quote(path)} is a token, not a group.`);

  const start = String(path).replace(/[^.]*$/, "");
  const parent = start ? readPath(theme, start.slice(0, -1)) : theme;
  const groups = Object.entries(isGroup(parent) ? parent : {}).flatMap(([key, child]) =>
    isGroup(child) ? start + key : [],
  );
  const hint = nearestOrAll(String(path), groups);
  return fail(helperName, `the theme has no group ${quote(path)}.${hint}`);
}
