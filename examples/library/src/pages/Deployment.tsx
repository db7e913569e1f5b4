"use client";

import { ModeScope } from "styled-foundry/client";
import { Badge, Box, brand, Button, Card, Icon, Menu, Stack, Text } from "..";
import { CARD_SIZE, Intro } from "./Intro";

/** This panel is dark in any scheme. Its menu opens in a portal, and is dark too. */
export function Deployment() {
  const actions = (
    <Menu.root>
      <Menu.trigger>
        <Button tone="neutral" look="outline">
          Manage <Icon name="chevron" />
        </Button>
      </Menu.trigger>
      <Menu.content align="end">
        <Menu.item>View logs</Menu.item>
        <Menu.item>Deploy again</Menu.item>
        <Menu.separator />
        <Menu.item tone="danger">Roll back</Menu.item>
      </Menu.content>
    </Menu.root>
  );
  return (
    <ModeScope theme={brand} mode="dark">
      <Card.root size={CARD_SIZE}>
        <Intro title="Production" action={actions}>
          Deployed from main, 12 minutes ago.
        </Intro>
        <Box px={4} py={3} surface="sunken" radius="md">
          <Stack direction="row" align="center" justify="space-between">
            <Text>Add the billing export</Text>
            <Badge tone="success" outlined>
              Healthy
            </Badge>
          </Stack>
        </Box>
      </Card.root>
    </ModeScope>
  );
}
