import { Button as BaseButton } from "@base-ui/react/button";
import { Switch } from "@base-ui/react/switch";
import { motion } from "motion/react";
import { Dialog, Tabs, ToggleGroup } from "radix-ui";
import { createRef, type ComponentProps } from "react";
import * as Aria from "react-aria-components";
import { Link, NavLink } from "react-router";
import {
  componentVariants,
  createSlots,
  propVariables,
  slotVariants,
  styled,
  withAttrs,
  withVariants,
} from "styled-foundry";

const look = componentVariants({ size: { s: "", l: "" } }, { defaultVariants: { size: "s" } });
const parts = slotVariants(["root", "item"], { size: { s: {}, l: {} } }, { defaultVariants: { size: "s" } });
const Button = withVariants("button", look);

// Radix
const Trigger = withVariants(Dialog.Trigger, look);
const Content = withAttrs(Dialog.Content, { forceMount: true });
<Dialog.Root>
  <Trigger size="l" asChild ref={createRef<HTMLButtonElement>()}>
    <Button size="l">Open</Button>
  </Trigger>
  <Button as={Dialog.Close} size="l" asChild />
  <Content onEscapeKeyDown={(event) => event.key} />
</Dialog.Root>;

const RadixTabs = createSlots(parts, { root: Tabs.Root, item: Tabs.Trigger });
<RadixTabs.root size="l" onValueChange={(value) => value.trim()}>
  <RadixTabs.item value="a" />
  {/* @ts-expect-error a tab needs its value */}
  <RadixTabs.item />
</RadixTabs.root>;

const Toggles = withVariants(ToggleGroup.Root, look);
<Toggles type="single" value="a" />;
<Toggles type="multiple" value={["a"]} />;
<Button as={ToggleGroup.Root} type="multiple" value={["a"]} size="l" />;
// @ts-expect-error the props are a union, and a single group has one value
<Toggles type="single" value={["a"]} />;

// React Aria
const AriaButton = withVariants(Aria.Button, look);
<AriaButton size="l" className="wide" onPress={(event) => event.pointerType}>
  {({ isPressed }) => (isPressed ? "Saving" : "Save")}
</AriaButton>;
<AriaButton style={({ isPressed }) => ({ opacity: isPressed ? 0.5 : 1 })} />;
<Button as={Aria.Link} size="l" href="/" style={({ isCurrent }) => ({ order: Number(isCurrent) })} />;
<Aria.Button render={(props) => <Button {...props} size="l" />} />;
<AriaButton className={({ isPressed }) => String(isPressed)} />;
(props: Aria.ButtonProps) => <AriaButton {...props} />;
({ className }: ComponentProps<typeof AriaButton>) => className?.split(" ");
// @ts-expect-error a tag takes no function
<Button className={() => "pressed"} />;
// @ts-expect-error the function must suit the target
<AriaButton className={({ isSelected }) => String(isSelected)} />;
const Restyled = styled(AriaButton)``;
// @ts-expect-error styled() would drop the function
<Restyled className={() => "pressed"} />;
<Button as={Aria.Button} className={() => "pressed"} />;

const OverStyled = withVariants(styled(Aria.Button)``, look);
<OverStyled className={() => "pressed"} />;

const AriaTabs = createSlots(parts, { root: Aria.Tabs, item: Aria.Tab });
<AriaTabs.root size="l" orientation="vertical">
  <AriaTabs.item id="a">{({ isSelected }) => String(isSelected)}</AriaTabs.item>
  <AriaTabs.item className={() => "selected"} />
</AriaTabs.root>;

const Submit = withAttrs(AriaButton, { type: "submit", className: "submit" });
<Submit style={({ isPressed }) => ({ order: Number(isPressed) })} />;
<Submit className={() => "pressed"} />;
// @ts-expect-error attrs can't give a styled component a function className
withAttrs(AriaButton, { className: () => "pressed" });
// @ts-expect-error nor a function style
withAttrs(AriaButton, { style: () => ({ order: 1 }) });
withAttrs(AriaButton, ({ props }) => ({ ...props, type: "submit" }));

const Ordered = withAttrs(AriaButton, { style: { order: 1 } });
const OrderedSubmit = withAttrs(Ordered, { type: "submit" });
<Ordered style={{ top: 0 }} />;
(props: Aria.ButtonProps) => <Ordered {...props} />;
<Ordered style={() => ({ top: 0 })} />;
<OrderedSubmit as={Aria.Link} style={() => ({ top: 0 })} />;

const progress = propVariables({ done: (props: { value?: string }) => props.value });
const Progress = withAttrs(AriaButton, ({ props }) => progress.attrs(props));
<Progress style={() => ({ top: 0 })} />;

// A component that isn't styled gets a wrapper, which merges functions.
const Plain = withAttrs(Aria.Button, {
  className: ({ isPressed }) => (isPressed ? "pressed" : ""),
  style: ({ isHovered }) => ({ order: Number(isHovered) }),
});
<Plain
  className={({ isFocused }) => String(isFocused)}
  style={({ isPending }) => ({ top: Number(isPending) })}
/>;

// Base UI
const Base = withVariants(BaseButton, look);
<Base size="l" render={<Button size="l" />} style={({ disabled }) => ({ order: Number(disabled) })} />;
<BaseButton render={(props, { disabled }) => <Button {...props} size={disabled ? "s" : "l"} />} />;
<Button as={BaseButton} size="l" focusableWhenDisabled />;
<Base className={() => "disabled"} />;

const BaseSwitch = createSlots(parts, { root: Switch.Root, item: Switch.Thumb });
const CheckedSwitch = withAttrs(BaseSwitch.root, { defaultChecked: true });
const Focusable = withAttrs(BaseButton, { focusableWhenDisabled: true });
<CheckedSwitch size="l" onCheckedChange={(checked) => !checked}>
  <BaseSwitch.item render={<i />} />
  <Focusable className={({ disabled }) => String(disabled)} />
</CheckedSwitch>;

// React Router
const Nav = withVariants(NavLink, look);
const Home = withAttrs(Link, { to: "/" });
const LinkButton = withAttrs(Button, { as: NavLink, end: true });
const Menu = createSlots(parts, { root: "nav", item: NavLink });
<Menu.root>
  <Menu.item to="/">{({ isActive }) => String(isActive)}</Menu.item>
  <Nav to="/" size="l" style={({ isActive }) => ({ order: Number(isActive) })} />
  <Button as={Link} to="/" size="l" ref={createRef<HTMLAnchorElement>()} />
  <LinkButton to="/" />
  <Home />
  <Dialog.Close asChild>
    <Nav to="/" />
  </Dialog.Close>
</Menu.root>;
<Nav to="/" className={() => "active"} />;
<LinkButton to="/" className={() => "active"} />;
// @ts-expect-error a link needs its destination
<Nav />;

// Motion
const Panel = withVariants(motion.div, look);
const FadingPanel = withAttrs(Panel, { initial: { opacity: 0 } });
const Fading = withAttrs(motion.div, { initial: { opacity: 0 } });
const List = createSlots(parts, { root: motion.ul, item: motion.li });
const MotionButton = motion.create(Button);
<List.root size="l" layout>
  <List.item exit={{ opacity: 0 }} />
  <Panel size="l" style={{ x: 4 }} onDrag={(_, info) => info.offset.x} />
  <FadingPanel animate={{ opacity: 1 }} />
  <Fading animate={{ opacity: 1 }} />
  <Button as={motion.button} size="l" whileTap={{ scale: 0.9 }} onDrag={(_, info) => info.offset.x} />
  <MotionButton size="l" whileTap={{ scale: 0.9 }} />
</List.root>;
// @ts-expect-error no such value, whatever the target
<Panel size="xl" />;
