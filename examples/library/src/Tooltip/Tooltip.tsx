"use client";

import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { componentVariants, css, withVariants } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { inheritedText } from "../theme/surfaces";
import { color, radius, spacing, text } from "../theme/theme";

const tooltip = componentVariants(
  {},
  {
    base: css`
      ${inheritedText};
      ${text("xs")};
      max-width: 240px;
      padding: ${spacing(1, 2)};
      border: 1px solid transparent;
      border-radius: ${radius("md")};
      background: ${color("surface.inverse")};
      color: ${color("text.inverse")};
    `,
  },
);

const Bubble = withVariants(Radix.Content, tooltip, {
  displayName: "Tooltip",
  componentId: "ui-tooltip",
});

interface TooltipProps extends Radix.TooltipProps {
  /** A few words on the control. A touch screen may never show them. */
  label: ReactNode;
  /** One control that can take the focus. */
  children: ReactElement;
}

/** Describes a control while it is hovered or focused. */
export function Tooltip({ label, children, ...props }: TooltipProps) {
  return (
    <Radix.Provider>
      <Radix.Root {...props}>
        <Radix.Trigger asChild>{children}</Radix.Trigger>
        <Radix.Portal>
          <Bubble sideOffset={6} collisionPadding={8} {...useModeProps()}>
            {label}
          </Bubble>
        </Radix.Portal>
      </Radix.Root>
    </Radix.Provider>
  );
}
