import { componentVariants, css, withAttrs, withVariants } from "styled-foundry";
import { Icon } from "./Icon";
import { radius, spacing, text } from "./theme";
import { softSurface, tone } from "./tones";

const ICONS = {
  neutral: "info",
  accent: "info",
  success: "check",
  warning: "warning",
  danger: "warning",
} as const;

const alert = componentVariants(
  { tone: tone.variants },
  {
    base: css`
      display: flex;
      gap: ${spacing(3)};
      padding: ${spacing(3, 4)};
      ${softSurface};
      border-radius: ${radius("md")};
      ${text("sm")};

      > svg {
        margin-top: calc((1lh - 16px) / 2);
      }
    `,
    defaultVariants: { tone: "accent" },
  },
);

export const Alert = withAttrs(
  withVariants("div", alert, { componentId: "ui-alert" }),
  ({ props: { tone, role, children } }) => ({
    role: role ?? (tone === "danger" ? "alert" : "status"),
    children: (
      <>
        <Icon name={ICONS[tone ?? "accent"]} />
        <div>{children}</div>
      </>
    ),
  }),
  { displayName: "Alert" },
);
