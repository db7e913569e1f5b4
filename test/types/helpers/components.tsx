import { createRef } from "react";
import { componentVariants, propVariables, styled, withAttrs, withVariants } from "styled-foundry";

const sized = componentVariants({ size: { sm: "", lg: "" } });
const Input = withVariants("input", sized);
const Tip = (props: { side: "left" | "right"; label: string }) => <p>{props.label}</p>;

<Input
  size="sm"
  ref={createRef<HTMLInputElement>()}
  onChange={(event) => event.target.value}
  style={{ "--n": 1 }}
/>;
<Input size="sm" as="a" href="/" />;
// @ts-expect-error the variant replaces the input's own size
<Input size={10} />;
<Input size="lg" as="select" multiple />;
// @ts-expect-error it replaces a select's too
<Input size={10} as="select" />;
// @ts-expect-error an input has no href
<Input size="sm" href="/" />;
// @ts-expect-error only variants can be forwarded
withVariants("input", sized, { forward: ["tone"] });

const Wide = styled(Input)`
  ${Input} + & {
    width: 100%;
  }
`;
<Wide size="lg" />;
// @ts-expect-error an extension keeps the required variant
<Wide />;

const SizedTip = withVariants(Tip, sized);
// @ts-expect-error the target's own required props stay
<SizedTip size="sm" side="left" />;

const LeftTip = withAttrs(Tip, { side: "left" });
const ComputedTip = withAttrs(Tip, ({ props }) => ({ side: props.label ? "left" : "right" }));
<LeftTip label="a" />;
<LeftTip label="a" side="right" />;
<ComputedTip label="a" />;
// @ts-expect-error label wasn't supplied
<LeftTip />;
// @ts-expect-error a wrong value
withAttrs(Tip, { side: "top" });
// @ts-expect-error no such prop
withAttrs(Tip, { sid: "left" });

const Small = withAttrs(Input, { size: "sm", type: "email", "data-kind": "small" });
<Small />;
<Small size="lg" as="textarea" rows={2} />;
Small.variantMap.size.includes("lg");
// @ts-expect-error a wrong variant value
<Small size="xl" />;

const Link = withAttrs(withVariants("button", sized), { as: "a" });
<Link size="sm" href="/" ref={createRef<HTMLAnchorElement>()} />;

const bar = propVariables({ width: (props: { $done: number }) => `${props.$done}%` });
const Bar = styled.div.attrs<{ $done: number }>(bar.attrs)`width: ${bar.vars.width};`;
<Bar $done={1} />;
// @ts-expect-error no such variable
bar.vars.height;

const RouterLink = (props: { to: string }) => <a href={props.to} />;
const Home = withAttrs(Input, { as: RouterLink, size: "sm" });
<Home to="/" />;
// @ts-expect-error the props follow `as`
<Home />;
withAttrs(Input, { as: RouterLink, to: "/" });
const Anchor = withAttrs(Input, () => ({ as: "a" }));
<Anchor size="sm" href="/" />;
// @ts-expect-error no such prop, from a function
withAttrs(Input, () => ({ size: "sm", szie: "lg" }));
withAttrs("button", { onClick: (event) => event.currentTarget.form });

const MaybeSided = withAttrs(Tip, {} as { side?: "left" });
// @ts-expect-error an optional attr supplies nothing for sure
<MaybeSided label="a" />;

withVariants(Object.assign(Tip, { Arrow: Tip }), componentVariants({ side: { left: "" } }), {
  forward: ["side"],
}).Arrow;
