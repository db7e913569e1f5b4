import type { ComponentProps } from "react";
import { componentVariants, css, withAttrs, withVariants } from "styled-foundry";
import { Icon } from "../Icon/Icon";
import { radius, spacing, text } from "../theme/theme";
import { softSurface, tone } from "../theme/tones";

const alert = componentVariants(
  {
    /** What kind of news it is. It sets the colour and the icon. */
    tone: tone.variants,
  },
  {
    base: css`
      display: flex;
      gap: ${spacing(3)};
      padding: ${spacing(3, 4)};
      ${softSurface};
      border-radius: ${radius("md")};
      ${text("sm")};
      overflow-wrap: anywhere;

      > svg {
        margin-top: calc((1lh - 16px) / 2);
      }
    `,
    defaultVariants: { tone: "accent" },
  },
);

const ICONS: Record<string, ComponentProps<typeof Icon>["name"]> = {
  success: "check",
  warning: "warning",
  danger: "warning",
};

/** A message about the page. A dangerous one interrupts a screen reader. */
export const Alert = withAttrs(
  withVariants("div", alert, { componentId: "ui-alert-base" }),
  ({ props: { tone, role, children } }) => ({
    role: role ?? (tone === "danger" ? "alert" : "status"),
    children: (
      <>
        <Icon name={ICONS[tone ?? ""] ?? "info"} />
        <div>{children}</div>
      </>
    ),
  }),
  { displayName: "Alert", componentId: "ui-alert" },
);
