import { Tooltip as Radix } from "radix-ui";
import type { ReactElement, ReactNode } from "react";
import { withVariants } from "styled-foundry";
import { useModeProps } from "styled-foundry/client";
import { tooltip } from "./Tooltip.styles";

const Bubble = withVariants(Radix.Content, tooltip, {
  displayName: "Tooltip",
  componentId: "ui-tooltip",
});

interface TooltipProps extends Radix.TooltipProps {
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
