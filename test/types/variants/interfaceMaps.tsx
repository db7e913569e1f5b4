import {
  componentVariants,
  css,
  slotVariants,
  styled,
  variants,
  withVariants,
  type CssDeclaration,
  type Variants,
} from "styled-foundry";

interface Sizes {
  sm: CssDeclaration;
  lg: string;
}
interface Definitions {
  size: Sizes;
}
const sizes: Sizes = { sm: css`order: 1;`, lg: "order: 2;" };
const definitions: Definitions = { size: sizes };

const Whole = withVariants("p", componentVariants(definitions, { defaultVariants: { size: "sm" } }));
<Whole size="lg" />;
// @ts-expect-error no such value
<Whole size="xl" />;
// @ts-expect-error no such default
componentVariants(definitions, { defaultVariants: { size: "xl" } });

const mixed = componentVariants(
  {
    size: sizes,
    tone: { calm: (props) => props.theme && "", loud: { color: (props) => props.theme && "" } },
  },
  { defaultVariants: { size: "sm" }, compoundVariants: [{ size: "lg", tone: "calm", css: "" }] },
);
export const mixedProps: Variants<typeof mixed> = { tone: "calm" };

const Extended = withVariants(
  "p",
  componentVariants({ block: { true: "" } })
    .extend(definitions)
    .extend({ gap: sizes }),
);
<Extended size="sm" gap="lg" block />;
// @ts-expect-error the added variants are required
<Extended block />;

const Text = styled.p<{ $size?: keyof Sizes }>`
  ${variants("$size", sizes, "sm")};
  ${variants((props: { $size?: keyof Sizes }) => props.$size, sizes)};
`;
<Text $size="lg" />;
variants("$size", sizes);
// @ts-expect-error no such default
variants("$size", sizes, "xl");

interface Parts {
  root: string;
  title?: string;
}
interface PartSizes {
  sm: Parts;
}
interface CardDefinitions {
  size: PartSizes;
}
declare const cardDefinitions: CardDefinitions;
const card = slotVariants(["root", "title"], cardDefinitions, { defaultVariants: { size: "sm" } });
export const cardProps: Variants<typeof card.root> = { size: "sm" };
slotVariants(["root", "title"], {
  size: cardDefinitions.size,
  tone: { calm: { root: (props) => props.theme && "" } },
});
// @ts-expect-error there is no slot for the title
slotVariants(["root"], cardDefinitions);

interface NoStyles {
  sm: symbol;
}
declare const noStyles: NoStyles;
// @ts-expect-error a symbol is no entry
componentVariants({ size: noStyles });
// @ts-expect-error a symbol is no entry, in one map either
variants("$size", noStyles);
// @ts-expect-error a variant is a map of values
componentVariants({ size: "order: 1;" });
// @ts-expect-error a list has no names for its values
componentVariants({ size: ["order: 1;"] });
// @ts-expect-error the map is an object
variants("$size", "order: 1;");

// A function can still be generic over plain records.
export const fromRecords = <Given extends Record<string, Record<string, string>>>(given: Given) =>
  componentVariants(given);
export const fromRecord = <Given extends Record<string, string>>(given: Given) => [
  variants("$size", given),
  componentVariants({ size: given }),
];
