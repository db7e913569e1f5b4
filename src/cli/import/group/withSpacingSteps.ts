import type { Report } from "../../../files/problems";
import { themeNameOf } from "../source/tokenTree";
import type { ImportedTheme, Value } from "../write/importedTheme";

/** The steps that Tailwind's documentation has long listed. */
const STEPS = [
  0.5, 1, 1.5, 2, 2.5, 3, 3.5, 4, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 20, 24, 28, 32, 36, 40, 44, 48, 52, 56,
  60, 64, 72, 80, 96,
];

/** Tailwind has one `--spacing`, and multiplies it for each class. A spacing helper takes keys, so it needs a token for each step. */
export function withSpacingSteps(theme: ImportedTheme, { notes }: Report): ImportedTheme {
  const unit = [...theme.tokens.values()].find(({ token }) => themeNameOf(token) === "--spacing");
  if (!unit) return theme;
  const name = unit.keys[0]!;
  const steps = STEPS.filter(
    (step) =>
      ![`${step}`, `${step}`.replace(".", "\\."), `${step}`.replace(".", "_")].some((key) =>
        theme.tokens.has(`${name}-${key}`),
      ),
  );
  const values = steps.map((step): [string, Value] => {
    const path = `${name}-${step}`;
    const token = { ...unit.token, path, keys: [path], description: undefined };
    return [
      path,
      {
        keys: [path],
        value: `calc({${name}} * ${step})`,
        plain: `calc(${String(unit.plain)} * ${step})`,
        token,
      },
    ];
  });
  notes.add(`Tailwind's steps of spacing, from ${STEPS[0]} to ${STEPS.at(-1)}, are added as tokens`);
  return { ...theme, tokens: new Map([...theme.tokens, ...values]) };
}
