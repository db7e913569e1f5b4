// While a query is checked, each part in brackets that is right becomes one sign.
const CONDITION = "§";
const COMPUTED_LENGTH = "¤";
const WRONG = "?";

const whole = (source: string): RegExp => new RegExp(`^\\s*(?:${source})\\s*$`, "i");

const NUMBER = String.raw`[+-]?(?:\d*\.)?\d+`;
const DIMENSION = `(?:${NUMBER}(?:r?em|px|[cm]m|in|p[tc]|r?ch|r?ex|r?lh|[dsl]?v(?:w|h|i|b|min|max)|cq(?:w|h|i|b|min|max))|${COMPUTED_LENGTH})`;
const LENGTH = `(?:0|${DIMENSION})`;
const SIZE = "(?:width|height|(?:inline|block)-size)";
const WORD = "-?[a-z][a-z-]*";

const SUM = whole(String.raw`${DIMENSION}(?: +[+-] +${DIMENSION}| *[*/] *${NUMBER})*`);
const JOINED = `not ${CONDITION}|${CONDITION}(?:(?: and ${CONDITION})*|(?: or ${CONDITION})*)`;

/** The values of each kind of feature, by the end of its name. */
const VALUES: [name: RegExp, value: RegExp][] = [
  [new RegExp(`${SIZE}$`, "i"), whole(LENGTH)],
  [/aspect-ratio$/i, whole(`${NUMBER}(?: */ *${NUMBER})?`)],
  [/pixel-ratio$/i, whole(NUMBER)],
  [/resolution$/i, whole(`${NUMBER}(?:dppx|dpi|dpcm|x)`)],
  [/^(min-|max-)?(color(-index)?|monochrome|grid)$/i, whole(String.raw`\d+`)],
  [/^(?!min-|max-)/i, whole(WORD)],
];

const FEATURE = whole(`(${WORD}) *:(.+)`);
const OTHER_CONDITION = whole(
  `(?!min-|max-)${WORD}|${SIZE} *(?:[<>]=?|=) *${LENGTH}|${LENGTH} *<=? *${SIZE}(?: *<=? *${LENGTH})?|${LENGTH} *>=? *${SIZE}(?: *>=? *${LENGTH})?|${JOINED}`,
);
const STYLE_CONDITION = whole(String.raw`--[\w-]+(?: *: *[\w .%#-]+)?`);

function signOf(name: string, text: string): string {
  if (name === "calc") return SUM.test(text) ? COMPUTED_LENGTH : WRONG;
  if (name) return name === "style" && STYLE_CONDITION.test(text) ? CONDITION : WRONG;
  const [, feature, value] = FEATURE.exec(text) ?? [];
  const isRight = feature
    ? VALUES.find(([pattern]) => pattern.test(feature))?.[1].test(value!)
    : OTHER_CONDITION.test(text);
  return isRight ? CONDITION : WRONG;
}

/** What `@supports` asks about may be any text. */
const supportSignOf = (name: string): string =>
  /^(|selector|font-tech|font-format)$/.test(name) ? CONDITION : WRONG;

const TYPE = String.raw`(?!(?:and|or|not|only|none)\b)[a-z_][\w-]*`;

const GRAMMARS = {
  media: whole(
    `(?:(?:not|only) )?${TYPE}(?: and (?:${CONDITION}(?: and ${CONDITION})*|not ${CONDITION}))?|${JOINED}`,
  ),
  container: whole(`(?:${TYPE} )?(?:${JOINED})`),
  supports: whole(JOINED),
};

/** Whether what follows `@media`, `@container` or `@supports` keeps to the plain grammar. */
export function isQuery(kind: keyof typeof GRAMMARS, prelude: string): boolean {
  let bare = prelude.replace(/\s+/g, " ").replace(/\)(?=[a-z])/gi, ") ");
  const collapse = (text: string): string =>
    text.replace(/([\w-]*)\(([^()]*)\)/g, (_, name: string, inside: string) =>
      kind === "supports" ? supportSignOf(name) : signOf(name, inside),
    );
  for (let outer; (outer = collapse(bare)) !== bare;) bare = outer;
  return (kind === "media" ? bare.split(",") : [bare]).every((query) => GRAMMARS[kind].test(query));
}
