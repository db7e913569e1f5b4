import type { ComponentProps } from "react";
import { withAttrs, withVariants } from "styled-foundry";
import { Icon } from "../Icon/Icon";
import { alert } from "./Alert.styles";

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
