import type { ComponentProps, ReactNode } from "react";
import { Card, Heading, Stack, Text } from "..";

export const CARD_SIZE: ComponentProps<typeof Card.root>["size"] = { base: "sm", md: "md" };

export function Intro({
  title,
  action,
  children,
}: {
  title: string;
  action?: ReactNode;
  children: ReactNode;
}) {
  return (
    <Card.header>
      <Stack gap={1}>
        <Heading size="sm">{title}</Heading>
        <Text tone="muted">{children}</Text>
      </Stack>
      {action}
    </Card.header>
  );
}
