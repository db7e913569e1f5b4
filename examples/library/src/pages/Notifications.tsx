"use client";

import { useState, type ChangeEvent, type ComponentProps } from "react";
import { Card, Checkbox, Stack, Switch, Tabs, Text } from "..";
import { CARD_SIZE, Intro } from "./Intro";

function Toggle({ children, ...props }: ComponentProps<typeof Switch>) {
  return (
    <Stack as="label" direction="row" align="center" justify="space-between">
      <Text as="span">{children}</Text>
      <Switch {...props} />
    </Stack>
  );
}

export function Notifications() {
  // A panel unmounts while its tab isn't chosen, so the choices are kept above the tabs.
  const [choices, setChoices] = useState({
    mentions: true,
    failedBuilds: false,
    digest: true,
    outages: false,
  });

  const choice = (name: keyof typeof choices) => ({
    checked: choices[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      setChoices({ ...choices, [name]: target.checked }),
  });

  return (
    <Card.root size={CARD_SIZE}>
      <Intro title="Notifications">Choose what reaches you.</Intro>
      <Tabs.root defaultValue="email">
        <Tabs.list aria-label="Channel">
          <Tabs.trigger value="email">Email</Tabs.trigger>
          <Tabs.trigger value="phone">Phone</Tabs.trigger>
        </Tabs.list>
        <Tabs.content value="email">
          <Stack gap={4}>
            <Toggle {...choice("mentions")}>Mentions and replies</Toggle>
            <Toggle {...choice("failedBuilds")}>Failed builds</Toggle>
            <Stack as="label" direction="row" align="center" gap={2}>
              <Checkbox {...choice("digest")} />
              <Text as="span">Bundle them into a daily digest</Text>
            </Stack>
          </Stack>
        </Tabs.content>
        <Tabs.content value="phone">
          <Toggle {...choice("outages")}>Outages</Toggle>
        </Tabs.content>
      </Tabs.root>
    </Card.root>
  );
}
