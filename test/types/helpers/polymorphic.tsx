import type { Meta, StoryObj } from "@storybook/react-vite";
import { createRef, memo, type ComponentProps, type ComponentType, type ElementType } from "react";
import type { IStyledComponent } from "styled-components";
import {
  componentVariants,
  createSlots,
  slotVariants,
  styled,
  withAttrs,
  withVariants,
} from "styled-foundry";

const control = componentVariants(
  { size: { s: "", l: "" }, color: { calm: "" } },
  { defaultVariants: { color: "calm" } },
);
const Control = withVariants("button", control);

<Control as="input" size="l" maxLength={3} ref={createRef<HTMLInputElement>()} />;
<Control
  as="input"
  size="l"
  onChange={(event) => event.target.valueAsNumber}
  ref={(input) => input?.select()}
/>;
// @ts-expect-error the variant replaces the input's own size
<Control as="input" size={20} />;
// @ts-expect-error the variant stays required, though the input's size is optional
<Control as="input" />;
// @ts-expect-error every tag has a color, and the variant replaces it too
<Control as="a" size="l" color="red" />;
// @ts-expect-error an input has no href
<Control as="input" size="l" href="/" />;
<Control as="my-element" size="l" anything="goes" />;
<Control as={undefined} size="l" />;

declare const isLink: boolean;
<Control as={isLink ? "a" : "button"} size="l" href="/" />;
<Control as={isLink ? "a" : undefined} size="l" href="/" />;
<Control as={isLink ? "h1" : "h2"} size="l" onClick={(event) => event.currentTarget.id} />;

declare const Anything: ElementType;
<Control as={Anything} size="l" to="/" ref={createRef<HTMLAnchorElement>()} />;
// @ts-expect-error an unknown target leaves the variants as they are
<Control as={Anything} size={20} />;

const Box = (props: { as?: ElementType; className?: string; pad?: number }) => <p {...props} />;
const BoxControl = withVariants(Box, control);
<BoxControl forwardedAs="input" size="l" maxLength={3} pad={1} />;
// @ts-expect-error the variant holds under forwardedAs too
<BoxControl forwardedAs="input" size={20} />;

const Small = withAttrs(Control, { size: "s" });
<Small as="input" maxLength={3} />;
<Small as="input" size="l" maxLength={3} />;
// @ts-expect-error the variant holds through withAttrs
<Small as="input" size={20} />;

const Wide = styled(Control)`
  ${Control} + & {
    width: 100%;
  }
`;
// An extension has the signatures of styled-components.
<Wide as="input" size="l" />;
styled.div({ [Control]: { margin: 0 }, [`${Small}:hover`]: { margin: 1 } });
styled(Control).attrs({ size: "s" })`order: ${(props) => props.color};`;

const Toned = withVariants(Control, componentVariants({ tone: { loud: "" } }));
<Toned as="input" tone="loud" size="l" maxLength={3} />;
// @ts-expect-error the target's variants hold too
<Toned as="input" tone="loud" size={20} />;

const Field = createSlots(slotVariants(["root", "control"], { size: { s: {}, l: {} } }), {
  root: "div",
  control: "div",
});
<Field.control as="input" size="l" maxLength={3} />;
// @ts-expect-error the variant holds on a part
<Field.control as="input" size={20} />;

// It goes wherever a styled component goes.
type ControlProps = ComponentProps<typeof Control>;
export const Wrapper = (props: ControlProps) => <Control {...props} />;
export const Polymorphic = <Tag extends ElementType>(props: { as?: Tag; id: string }) => (
  <Control size="s" {...props} />
);
// @ts-expect-error ComponentProps has the variants
export const wrongProps: ControlProps = { size: 20 };
export const plain: ComponentType<ControlProps> = Control;
export const element: ElementType = Control;
// eslint-disable-next-line @typescript-eslint/no-explicit-any -- this is how programs ask for any styled component
export const anyStyled: IStyledComponent<"web", any> = Control;
export const exactlyStyled: IStyledComponent<"web", Omit<ControlProps, "as" | "forwardedAs">> = Control;
export const id: string = Control.styledComponentId;
Control.displayName = "Control";
const Memo = memo(Control);
<Memo size="l" />;

const meta = { component: Control, args: { size: "s" } } satisfies Meta<typeof Control>;
export const story: StoryObj<typeof meta> = { args: { color: "calm" } };
// @ts-expect-error a story's args are the component's props
export const wrongStory: StoryObj<typeof meta> = { args: { size: 20 } };
