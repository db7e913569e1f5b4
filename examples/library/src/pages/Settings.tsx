"use client";

import { useState, type FormEvent, type ReactNode } from "react";
import { ModeScope } from "styled-foundry/client";
import {
  Alert,
  Badge,
  Box,
  brand,
  Button,
  Card,
  Checkbox,
  Dialog,
  Grid,
  Heading,
  Icon,
  IconButton,
  Menu,
  Page,
  Progress,
  Select,
  Spinner,
  Stack,
  Switch,
  Tabs,
  Text,
  TextField,
  Tooltip,
} from "..";
import { BrandingForm } from "./BrandingForm";
import { CARD_SIZE, Intro } from "./Intro";

function Workspace({ onSave }: { onSave: () => Promise<void> }) {
  const [state, setState] = useState<"editing" | "invalid" | "saving" | "saved">("editing");

  async function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    if (!String(new FormData(event.currentTarget).get("email")).includes("@"))
      return setState("invalid");
    setState("saving");
    await onSave();
    setState("saved");
  }

  return (
    <Card.root
      as="form"
      noValidate
      onSubmit={submit}
      onReset={() => setState("editing")}
      size={CARD_SIZE}
    >
      <Intro title="Workspace">How this workspace appears to its members.</Intro>
      {state === "saved" && <Alert tone="success">Your changes are saved.</Alert>}
      <Grid columns={{ base: 1, md: 3 }}>
        <TextField
          label="Name"
          name="name"
          defaultValue="Design systems"
          hint="Shown in the sidebar."
        />
        <TextField
          label="Billing email"
          name="email"
          type="email"
          defaultValue="billing@example.com"
          invalid={state === "invalid"}
          hint={state === "invalid" ? "An address needs an @." : "Invoices go here."}
        />
        <Select
          label="Region"
          name="region"
          defaultValue="eu"
          options={{ eu: "Europe", na: "North America", ap: "Asia Pacific" }}
        />
      </Grid>
      <Card.footer>
        <Button tone="neutral" look="outline" type="reset">
          Reset
        </Button>
        <Button type="submit" loading={state === "saving"}>
          Save changes
        </Button>
      </Card.footer>
    </Card.root>
  );
}

function Toggle({
  children,
  defaultChecked,
}: {
  children: ReactNode;
  defaultChecked?: boolean;
}) {
  return (
    <Stack as="label" direction="row" align="center" justify="space-between">
      <Text as="span">{children}</Text>
      <Switch defaultChecked={defaultChecked} />
    </Stack>
  );
}

function Notifications() {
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
            <Toggle defaultChecked>Mentions and replies</Toggle>
            <Toggle>Failed builds</Toggle>
            <Stack as="label" direction="row" align="center" gap={2}>
              <Checkbox defaultChecked />
              <Text as="span">Bundle them into a daily digest</Text>
            </Stack>
          </Stack>
        </Tabs.content>
        <Tabs.content value="phone">
          <Toggle>Outages</Toggle>
        </Tabs.content>
      </Tabs.root>
    </Card.root>
  );
}

function Usage() {
  return (
    <Card.root size={CARD_SIZE}>
      <Intro title="Usage">Resets on the first of the month.</Intro>
      <Stack gap={4}>
        {[
          { name: "Storage", value: 42 },
          { name: "Build minutes", value: 91 },
        ].map(({ name, value }) => (
          <Stack key={name} gap={2}>
            <Stack direction="row" justify="space-between">
              <Text>{name}</Text>
              <Text tone={value > 90 ? "danger" : "muted"}>{value}%</Text>
            </Stack>
            <Progress
              aria-label={name}
              value={value}
              tone={value > 90 ? "danger" : "accent"}
              size="sm"
            />
          </Stack>
        ))}
        <Stack direction="row" align="center" gap={2}>
          <Spinner size="sm" tone="muted" aria-label="Counting" />
          <Text size="xs" tone="muted">
            Counting today’s builds
          </Text>
        </Stack>
      </Stack>
    </Card.root>
  );
}

/** This panel is dark in any scheme. Its menu opens in a portal, and is dark too. */
function Deployment() {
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

function Deletion({ onDelete }: { onDelete: () => void }) {
  const action = (
    <Dialog.root>
      <Dialog.trigger>
        <Button tone="danger" look="outline">
          Delete workspace
        </Button>
      </Dialog.trigger>
      <Dialog.content>
        <Dialog.title>Delete this workspace?</Dialog.title>
        <Dialog.description>
          Its projects and builds are deleted too. You can’t undo this.
        </Dialog.description>
        <Dialog.footer>
          <Dialog.close>
            <Button tone="neutral" look="outline">
              Keep it
            </Button>
          </Dialog.close>
          <Dialog.close>
            <Button tone="danger" onClick={onDelete}>
              Delete
            </Button>
          </Dialog.close>
        </Dialog.footer>
      </Dialog.content>
    </Dialog.root>
  );
  return (
    <Card.root tone="danger" size={CARD_SIZE}>
      <Intro title="Danger zone" action={action}>
        Remove the workspace for all its members.
      </Intro>
    </Card.root>
  );
}

interface SettingsProps {
  onSave: () => Promise<void>;
  onDelete: () => void;
  onClose: () => void;
}

/** A page of an app. It uses only what the library exports, and has no styles of its own. */
export function Settings({ onSave, onDelete, onClose }: SettingsProps) {
  return (
    <Page>
      <Stack gap={{ base: 4, md: 5 }}>
        <Stack direction="row" align="center" justify="space-between">
          <Stack direction="row" align="center">
            <Heading as="h1" size={{ base: "md", md: "lg" }}>
              Settings
            </Heading>
            <Badge tone="accent" outlined>
              Team plan
            </Badge>
          </Stack>
          <Tooltip label="Back to projects">
            <IconButton aria-label="Close settings" onClick={onClose}>
              <Icon name="close" />
            </IconButton>
          </Tooltip>
        </Stack>
        <Alert tone="warning">
          Build minutes are nearly used up. Builds will queue once they run out.
        </Alert>
        <Workspace onSave={onSave} />
        <BrandingForm />
        <Grid columns={{ base: 1, md: 2 }} gap={{ base: 4, md: 5 }}>
          <Notifications />
          <Usage />
        </Grid>
        <Deployment />
        <Deletion onDelete={onDelete} />
      </Stack>
    </Page>
  );
}
