import { join } from "node:path";
import ts from "typescript";
import { ROOT } from "../scripts/manualExamples";
import { describeDiagnostics, readConfig } from "../test/support/compiler";
import { range } from "./tokenSamples";

const members = (count: number, member: (index: number) => string) =>
  `{ ${range(count).map(member).join(", ")} }`;

// 1,900 colours and 100 lengths.
const THEME = `export const theme = {
  color: ${members(190, (hue) => `hue${hue}: ${members(10, (step) => `step${step}: "#000"`)}`)},
  spacing: ${members(100, (step) => `s${step}: "${step}px"`)},
};`;

const USAGE = (index: number, prefix: string) =>
  `export const used${index} = <Button${index} ${prefix}tone="calm" ${prefix}size="lg" ${prefix}block>Save</Button${index}>;`;

function withFoundry(index: number) {
  const color = (step: number) => `\${color("hue${index % 190}.step${step}")}`;
  const inset = (step: number) => `\${spacing("s${(index + step) % 100}", "s${step}")}`;
  return `export const Button${index} = withVariants("button", componentVariants(
    {
      tone: { calm: css\`background: ${color(1)};\`, loud: css\`background: ${color(2)};\` },
      size: { sm: css\`padding: ${inset(1)};\`, lg: css\`padding: ${inset(2)};\`, own${index}: css\`\` },
      block: { true: css\`width: 100%;\` },
    },
    { base: css\`color: ${color(3)};\`, defaultVariants: { size: "sm" }, compoundVariants: [{ tone: "loud", size: "lg", css: css\`top: 0;\` }] },
  ));
  ${USAGE(index, "")}`;
}

function byHand(index: number) {
  const color = (step: number) => `\${(props) => props.theme.color.hue${index % 190}.step${step}}`;
  const inset = (step: number) =>
    `\${(props) => props.theme.spacing.s${(index + step) % 100}} \${(props) => props.theme.spacing.s${step}}`;
  return `const tones${index} = { calm: css\`background: ${color(1)};\`, loud: css\`background: ${color(2)};\` };
  const sizes${index} = { sm: css\`padding: ${inset(1)};\`, lg: css\`padding: ${inset(2)};\`, own${index}: css\`\` };
  export const Button${index} = styled.button<{ $tone: keyof typeof tones${index}; $size?: keyof typeof sizes${index}; $block?: boolean }>\`
    color: ${color(3)};
    \${(props) => tones${index}[props.$tone]}
    \${(props) => sizes${index}[props.$size ?? "sm"]}
    \${(props) => props.$block && "width: 100%;"}
    \${(props) => props.$tone === "loud" && props.$size === "lg" && "top: 0;"}
  \`;
  ${USAGE(index, "$")}`;
}

const LENGTHS =
  "padding paddingTop paddingRight paddingBottom paddingLeft margin marginTop marginRight marginBottom marginLeft gap top left width height".split(
    " ",
  );
const COLORS = ["color", "background", "borderColor", "outlineColor", "fill"];
const scaleProps = (path: string, properties: string[]) =>
  properties.map((property) => `${property}: variantsFrom(theme, "${path}", "${property}")`);

const BOX = `import { componentVariants, variantsFrom, withVariants } from "styled-foundry";
  import { theme } from "./library";
  export const Box = withVariants("div", componentVariants(
    { ${[...scaleProps("spacing", LENGTHS), ...scaleProps("color", COLORS)].join(", ")} },
    { optional: true, responsive: { md: 720 } },
  ));
  export const box = <Box padding="s1" gap={{ base: "s2", md: "s3" }} color="hue1.step2" background="hue7.step0" />;`;

export const PROGRAMS = {
  "styled-foundry": (
    components: number,
  ) => `import { componentVariants, css, generateHelpers, withVariants } from "styled-foundry";
    ${THEME}
    const { color, spacing } = generateHelpers(theme);
    ${range(components).map(withFoundry).join("\n")}`,
  "hand-written": (components: number) => `import { css, styled } from "styled-components";
    ${THEME}
    type Theme = typeof theme;
    declare module "styled-components" { interface DefaultTheme extends Theme {} }
    ${range(components).map(byHand).join("\n")}`,
  "with a Box": (components: number): string => PROGRAMS["styled-foundry"](components),
};

/** Checks a library of 2,000 tokens, and then its Box if it has one. Parsing and binding are done before the clock starts. */
export function checkTypes(name: keyof typeof PROGRAMS, components = 200) {
  const pathOf = (file: string) => join(ROOT, "bench", file).replaceAll("\\", "/");
  const sources = new Map([[pathOf("library.tsx"), PROGRAMS[name](components)]]);
  if (name === "with a Box") sources.set(pathOf("box.tsx"), BOX);
  const options = { ...readConfig("tsconfig.json").options, types: [] };
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => sources.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => sources.has(path) || ts.sys.fileExists(path);
  const program = ts.createProgram([...sources.keys()], options, host);
  program.getTypeChecker();

  const start = performance.now();
  const counts = [...sources.keys()].map((file) => {
    const errors = describeDiagnostics(program.getSemanticDiagnostics(program.getSourceFile(file)));
    if (errors.length) throw new Error(errors[0]);
    return program.getInstantiationCount();
  });
  return { milliseconds: performance.now() - start, beforeBox: counts[0]!, instantiations: counts.at(-1)! };
}
