// A program that uses the whole public API of release 0.1.0. Every later release must compile and run it as it is.
import { createRef, type ReactNode } from "react";
import {
  componentVariants,
  createGlobalStyle,
  createSlots,
  createThemeParse,
  css,
  darken,
  defineTheme,
  excludeProps,
  forwardValidProps,
  generateHelpers,
  keyframes,
  lighten,
  mix,
  modifier,
  propVariables,
  shade,
  shades,
  slotVariants,
  styled,
  StyleSheetManager,
  themeParse,
  ThemeProvider,
  themeValue,
  tint,
  transparentize,
  useTheme,
  variants,
  withAttrs,
  withVariants,
  type AttrsComponent,
  type CssDeclaration,
  type DefaultTheme,
  type DefinedTheme,
  type Helpers,
  type MediaQueryHelper,
  type Mixin,
  type ModeList,
  type ObjectHelper,
  type PropVariables,
  type Responsive,
  type Shades,
  type SpacingHelper,
  type ThemeParser,
  type ThemeProps,
  type Token,
  type TokenHelper,
  type TokenValues,
  type TokenVariables,
  type ValueFromPropHelper,
  type ValueHelper,
  type VariantComponent,
  type Variants,
  type VariantStatics,
} from "styled-foundry";
import {
  StyledFrame,
  StyledShadowRoot,
  useMode,
  type ModeState,
  type StyledFrameProps,
  type StyledShadowRootProps,
} from "styled-foundry/client";
import StyledLib, { and, cond, is, match, or, prop, unit } from "styled-foundry/styled-lib";
import { brand as imported } from "./generated";

const primary: Shades = shades("#0b5fff", { darkest: "navy" });
const tokens = {
  color: { ink: "#111111", paper: "#ffffff", primary, link: "{color.primary}" },
  spacing: { 1: 4, 2: 8, "0.5": 2 },
  radius: { md: 6 },
  offset: { top: 9 },
  text: { title: { fontSize: 20, lineHeight: 1.5 } },
  breakpoints: { md: 600, lg: "60em" },
};
type Mode = "light" | "dark" | "compact";

export const brand: DefinedTheme<typeof tokens, Mode> = defineTheme(tokens, {
  modes: { dark: { color: { ink: "#eeeeee", paper: "#18191b" } }, compact: { spacing: { 2: 6 } } },
  defaultMode: "light",
  prefix: "app",
  selector: ":root",
  attribute: "data-look",
  storageKey: "app-mode",
  followSystem: true,
});
type Theme = typeof brand.theme;

const helpers: Helpers<Theme, "text"> = generateHelpers(brand.theme, {
  objectKeys: ["text"],
  onMissing: "throw",
});
const color: TokenHelper<Theme["color"]> = helpers.color;
const spacing: SpacingHelper<Theme["spacing"]> = helpers.spacing;
const text: ObjectHelper<Theme["text"]> = helpers.text;
const mediaQuery: MediaQueryHelper<Theme["breakpoints"]> = helpers.mediaQuery;
const value: ValueHelper<Theme, "text"> = helpers.value;
const valueFromProp: ValueFromPropHelper<Theme, "text"> = helpers.valueFromProp;
const ink: Token<string> = color("ink");
const parse: ThemeParser<Theme, object, "caps"> = createThemeParse(brand.theme, {
  utilities: { caps: { textTransform: "uppercase" } },
});

const modes: ModeList<Mode> = "dark compact";
const noTheme: ThemeProps = {};
const variables: TokenVariables<typeof tokens.spacing> = brand.theme.spacing;
const plain: TokenValues<typeof tokens> = brand.raw(modes);

const fade = keyframes`to { opacity: 1; }`;
const rounded: CssDeclaration = css`border-radius: ${helpers.radius("md")};`;

const button = componentVariants(
  {
    tone: { calm: { color: ink }, loud: css`color: ${darken(0.1, color("link"))};` },
    size: { sm: { padding: spacing(1, "0.5") }, lg: { padding: spacing(2) } },
    disabled: { true: "opacity: 0.5" },
  },
  {
    base: [rounded, { margin: spacing(-1, 0), [mediaQuery.min("md")]: { order: 2 } }],
    defaultVariants: { size: "sm" },
    compoundVariants: [{ tone: "loud", size: ["lg"], css: { fontWeight: 700 } }],
    responsive: brand.theme.breakpoints,
  },
);
const chip = button.extend({ tone: { shy: { color: "gray" } } }, { defaultVariants: { tone: "shy" } });

export const Button = withVariants("button", button, { displayName: "Button" });
const Chip = withVariants("span", chip, { componentId: "chip" });
const submit = withAttrs(Button, { type: "submit", tone: "loud" }, { displayName: "Submit" });
const Submit: AttrsComponent<typeof Button, "type" | "tone"> = submit;
const Titled = withAttrs("b", ({ props }) => ({ title: `About ${props.id}` }), { displayName: "Titled" });

const sized: Mixin<{ size: "sm" | "lg" }> = componentVariants({ size: { sm: "order: 1;", lg: "order: 3;" } });
const Stars = ({ size, ...props }: { size?: string; id?: string; className?: string }) => (
  <i {...props}>{size}</i>
);
const rating = withVariants(Stars, sized, { forward: ["size"], displayName: "Rating" });
const Rating: VariantComponent<typeof Stars, { size: "sm" | "lg" }> = rating;
const statics: VariantStatics<Variants<typeof button>> = Button;
const growing: Responsive<"sm" | "lg", "md"> = { base: "sm", md: "lg" };

const card = slotVariants(
  ["root", "title"],
  { size: { sm: { root: { padding: 1 } }, lg: { root: { padding: spacing(2) }, title: text("title") } } },
  { base: { title: { margin: 0 } } },
);
const Card = createSlots(card, { root: "article", title: "h2" }, { displayName: "Card" });

const bar: PropVariables<"width", { $done: number }> = propVariables({
  width: (props: { $done: number }) => `${props.$done}px`,
});
const Bar = styled.div.withConfig({ componentId: "bar" }).attrs<{ $done: number }>(bar.attrs)`
  width: ${bar.vars.width};
`;

type NoteProps = { pinned?: boolean; $edge?: "thin" | "thick"; $ink?: "ink" | "paper" };
export const Note = styled.p.withConfig({
  componentId: "note",
  shouldForwardProp: excludeProps<NoteProps>(["pinned"]),
})<NoteProps>`
  ${text("title")};
  ${parse("p-1 caps md:p-2")};
  top: ${value("offset.top")};
  color: ${valueFromProp("$ink", "color", "ink")};
  animation: ${fade} 1s;
  ${modifier("pinned", css`position: relative;`)};
  ${variants("$edge", { thin: { border: "1px solid" }, thick: { border: "3px solid" } }, "thin")};
  ${helpers.breakpoints.below("lg")} {
    order: 5;
  }
`;

const Themed = styled.p.withConfig({ componentId: "themed" })<{ weight: number }>`
  ${themeParse("fc-accent")};
  letter-spacing: ${themeValue("tracking", "normal")};
  font-weight: ${(props) => props.weight};
`;

function ThemeKeys() {
  const theme: DefaultTheme = useTheme();
  return Object.keys(theme).join();
}

const lib = new StyledLib({ theme: { colors: { primary: { main: "#3e63dd" } } } }).helpers;
const Legacy = styled.p.withConfig({ componentId: "legacy" })<{ $wide?: boolean; $gap?: number }>`
  color: ${lib.variant.main};
  order: ${cond({ if: "$wide", then: 7, else: 0 })};
  margin: ${prop("$gap|px")};
`;

const Page = createGlobalStyle`body { background: ${color("paper")}; }`;
const Imported = styled.a.withConfig({ componentId: "imported" })`
  color: ${imported.theme.color.link};
  padding: ${imported.theme.spacing["0.5"]};
`;

function Switch() {
  const { mode, resolvedMode, setMode }: ModeState<Mode> = useMode(brand);
  return (
    <button id="switch" onClick={() => setMode("system")}>
      {`${mode} is ${resolvedMode}`}
    </button>
  );
}

const frame: StyledFrameProps = { title: "Preview" };
const shadow: StyledShadowRootProps = { id: "shadow" };

export const head: ReactNode = (
  <>
    <brand.ModeScript nonce="abc" />
    <imported.ModeScript />
  </>
);

export function App() {
  return (
    <>
      <brand.GlobalStyle />
      <imported.GlobalStyle />
      <Page />
      <Switch />
      <Button id="calm" tone="calm" disabled ref={createRef<HTMLButtonElement>()} />
      <Button id="link" as="a" href="/" tone="calm" size={null} />
      <Submit id="submit" size={growing} />
      <Chip id="chip" />
      <Titled id="titled" />
      <Rating id="rating" size="lg" />
      <Card.root id="card" size="lg">
        <Card.title id="title" />
      </Card.root>
      <Bar id="bar" $done={40} />
      <Note id="note" pinned $edge="thick" />
      <div data-look="light">
        <Note id="island" />
      </div>
      <ThemeProvider theme={{ color: { accent: "teal" }, tracking: "2px" }}>
        <StyleSheetManager shouldForwardProp={forwardValidProps()}>
          <Themed id="themed" weight={600}>
            <ThemeKeys />
          </Themed>
        </StyleSheetManager>
      </ThemeProvider>
      <Legacy id="legacy" $wide $gap={3} />
      <Imported id="imported" />
      <StyledShadowRoot {...shadow}>
        <Note id="in-shadow" />
      </StyledShadowRoot>
      <StyledFrame {...frame}>
        <brand.GlobalStyle />
        <Note id="in-frame" />
      </StyledFrame>
    </>
  );
}

/** What the program reads from the toolkit, outside any render. */
export const readings = {
  ink: ink(noTheme),
  asText: `${spacing(1, 2)}`,
  variable: variables["0.5"],
  plain: [plain.color.ink, plain.spacing[2], plain.color.link],
  modeNames: brand.modeNames,
  hasStylesheet: brand.css.includes("--app-color-ink"),
  colors: [
    darken(0.1, "#0b5fff"),
    lighten(0.1, "#0b5fff"),
    tint(0.25, "#000"),
    shade(0.25, "#fff"),
    transparentize(0.25, "#000"),
    mix(0.5, "#f00", "#00f"),
    primary.darkest,
  ],
  statics: [statics.variantKeys, statics.variantMap, statics.defaultVariants],
  split: button.splitVariantProps({ id: "a", tone: "calm" }),
  slots: Object.keys(card),
  names: [`${Button}`, `${Chip}`, `${Card.title}`],
  imported: [imported.modeNames, imported.raw("dark").color.link],
  predicates: [typeof and, typeof or, typeof is.color, typeof match, typeof unit],
};

// @ts-expect-error a required variant is missing
export const missing = <Button />;
// @ts-expect-error no such value
export const wrong = <Button tone="lound" />;
// @ts-expect-error no such token
export const readMissing = () => color("inc");
