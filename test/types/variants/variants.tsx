import {
  componentVariants,
  css,
  excludeProps,
  keyframes,
  modifier,
  styled,
  variants,
  withVariants,
  type CssDeclaration,
  type Variants,
} from "styled-foundry";
import { expectTypeOf } from "vitest";

enum Shape {
  Pill = "pill",
  Square = "square",
}

const button = componentVariants(
  {
    tone: {
      primary: css`color: blue;`,
      danger: css<{ $n: number }>`order: ${(props) => props.$n};`,
    },
    size: { sm: { padding: 4 }, lg: (props) => (props.theme ? "padding: 12px;" : "") },
    block: { true: "width: 100%;" },
    gap: { 0: keyframes``, "1": styled.i`` },
    shape: { [Shape.Pill]: (props: { $n: number }) => props.$n, [Shape.Square]: "" },
  },
  {
    defaultVariants: { size: "sm", gap: 1, shape: null },
    compoundVariants: [{ tone: "danger", size: ["sm", "lg"], block: true, css: { order: 1 } }],
  },
);

expectTypeOf<Variants<typeof button>>().toEqualTypeOf<{
  tone: "primary" | "danger";
  size?: "sm" | "lg" | null;
  block?: boolean;
  gap?: 0 | 1 | null;
  shape?: Shape | null;
}>();
expectTypeOf(button.variantMap.gap).toEqualTypeOf<readonly (0 | 1)[]>();
expectTypeOf(button.splitVariantProps({ id: "a", block: true })).toEqualTypeOf<
  [{ block: boolean }, { id: string }]
>();

const Plain = styled.button<Variants<typeof button>>`${button}`;
const Button = withVariants("button", button);
expectTypeOf<Variants<typeof Button>>().toEqualTypeOf<Variants<typeof button>>();

<Plain tone="primary" />;
<Button tone="danger" size={null} gap={0} shape={Shape.Pill} block type="submit" />;
// @ts-expect-error a missing required variant
<Button />;
// @ts-expect-error a wrong value
<Button tone="primry" />;
// @ts-expect-error a numeric key takes a number
<Button tone="primary" gap="1" />;
// @ts-expect-error the component doesn't declare the required variant
styled.button`${button}`;

const size = { size: { sm: "", lg: "" } };
// @ts-expect-error a default that is no option
componentVariants(size, { defaultVariants: { size: "xl" } });
// @ts-expect-error a default for no variant
componentVariants(size, { defaultVariants: { sise: "sm" } });
// @ts-expect-error a compound value that is no option
componentVariants(size, { compoundVariants: [{ size: ["sm", "xl"], css: "" }] });
// @ts-expect-error a compound of no variant
componentVariants(size, { compoundVariants: [{ sise: "sm", css: "" }] });

const inset = modifier("$inset", css<{ $inset: number }>`padding: ${(props) => props.$inset}px;`);
styled.div<{ $inset: number }>`${inset}`;
// @ts-expect-error the block needs a number
styled.div<{ $inset: string }>`${inset}`;

styled.div<{ $a?: boolean; $b?: number }>`
  ${modifier((props) => props.$a && props.$b, css`top: 0;`)}
  ${variants((props) => (props.$b ? "some" : "none"), { some: "", none: "" })}
`;

const block: CssDeclaration = css`top: 0;`;
const required = variants("$size", { sm: block, lg: css<{ $n: number }>`` });
const optional = variants("$size", { sm: block, lg: block }, "sm");
styled.p<{ $size: "sm" | "lg"; $n: number }>`${required}`;
styled.p<{ $size?: "sm" | "lg" }>`${optional}`;
// @ts-expect-error with no default, the prop is required
styled.p<{ $size?: "sm" | "lg"; $n: number }>`${required}`;
// @ts-expect-error an entry needs $n
styled.p<{ $size: "sm" | "lg" }>`${required}`;
// @ts-expect-error the map lacks a declared value
styled.p<{ $size?: "sm" | "xl" }>`${optional}`;
// @ts-expect-error a default that is no option
variants("$size", { sm: "" }, "xl");

excludeProps(["anything"]);
excludeProps<{ active: boolean }>(["active"]);
// @ts-expect-error no such prop
excludeProps<{ active: boolean }>(["activ"]);

componentVariants({
  on: { true: { color: () => "red", "&:hover": { top: (props) => (props.theme ? 0 : 1) } } },
});
// @ts-expect-error style objects are still checked
componentVariants({ on: { true: { position: "stiky" } } });

// An optional prop is checked by its name too.
type Switches = { $active?: boolean; open?: boolean; $size?: "sm" | "lg" };
styled.div<Switches>`${modifier("$active", "")} ${modifier("open", "")} ${modifier("hidden", "")}`;
// @ts-expect-error a misspelt transient prop
styled.div<Switches>`${modifier("$actve", "")}`;
// @ts-expect-error a misspelt plain prop
styled.div<Switches>`${modifier("opn", "")}`;
// @ts-expect-error the same in a block that declares its props
css<Switches>`${modifier("$actve", "")}`;
// @ts-expect-error a misspelt prop that has a default
styled.div<Switches>`${variants("$sise", { sm: "", lg: "" }, "sm")}`;
// @ts-expect-error a misspelt boolean prop
styled.div<Switches>`${variants("$actve", { true: "" })}`;
styled.div<{ $a?: 1 } | { $b?: 1 }>`${modifier("$b", "")}`;
styled.div<Switches>`${modifier("$active", modifier("open", ""))}`;

// A block with no props of its own may be used by any component.
const shared = css`${modifier("$active", "")} ${modifier("open", "")}`;
styled.div<Switches>`${shared}`;
styled.div`${modifier("$active", "")}`;
// @ts-expect-error a function's props are still those of the component
styled.div<Switches>`${modifier((props) => props.$actve, "")}`;
// @ts-expect-error the component lacks what the function reads
styled.div<Switches>`${modifier((props: { on: boolean }) => props.on, "")}`;
const loose = modifier((props) => props.on, "");
styled.div<Switches>`${loose}`;

// A helper can be called by hand, as a test would.
const theme = {};
modifier((props) => props.on, "")({ on: true, theme });
modifier((props: { on: boolean }) => props.on, "")({ on: true, theme });
variants((props: { size: "sm" }) => props.size, { sm: "" })({ size: "sm", theme });
modifier("on", "")({ on: true, theme });
modifier("on", "")({ theme });
variants("$size", { sm: "" }, "sm")({});
