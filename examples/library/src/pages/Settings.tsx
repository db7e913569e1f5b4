"use client";

import { Alert, Badge, Grid, Heading, Icon, IconButton, Page, Stack, Tooltip } from "..";
import { BrandingForm } from "./BrandingForm";
import { Deletion } from "./Deletion";
import { Deployment } from "./Deployment";
import { Notifications } from "./Notifications";
import { Usage } from "./Usage";
import { WorkspaceForm, type Workspace } from "./WorkspaceForm";

interface SettingsProps {
  /** Stores the workspace. If it rejects, the form says so and keeps what was typed. */
  onSave: (workspace: Workspace) => Promise<void>;
  /** Called once the deletion is confirmed. */
  onDelete: () => void;
  /** Called by the close button. */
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
        <WorkspaceForm onSave={onSave} />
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
