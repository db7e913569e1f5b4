"use client";

import { useMemo, useState, type ChangeEvent } from "react";
import { toneFrom } from "styled-foundry";
import { ModeScope } from "styled-foundry/client";
import {
  Badge,
  Box,
  Button,
  Card,
  customerBrand,
  Dialog,
  Grid,
  Stack,
  Switch,
  TextField,
} from "..";
import { CARD_SIZE, Intro } from "./Intro";

/** Without a fallback, `toneFrom` throws for what it can't read. */
function colorProblem(color: string) {
  try {
    toneFrom(color, { surface: "white" });
  } catch {
    return "It must be a colour, such as #3e63dd.";
  }
}

/** Its dialog opens in a portal, and has the preview's brand too. */
function Sample() {
  return (
    <Stack direction="row" align="center" wrap>
      <Dialog.root>
        <Dialog.trigger>
          <Button>Invite people</Button>
        </Dialog.trigger>
        <Dialog.content>
          <Dialog.title>Invite people</Dialog.title>
          <Dialog.description>Guests see your brand from their first visit.</Dialog.description>
          <Dialog.footer>
            <Dialog.close>
              <Button>Done</Button>
            </Dialog.close>
          </Dialog.footer>
        </Dialog.content>
      </Dialog.root>
      <Button look="soft">Share</Button>
      <Button look="outline">Export</Button>
      <Badge tone="accent" outlined>
        New
      </Badge>
      <Switch aria-label="A sample switch" defaultChecked />
    </Stack>
  );
}

/** A customer's colour, radius and font. Only the preview changes as they type. */
export function BrandingForm() {
  const [branding, setBranding] = useState({
    color: "#ffc53d",
    radius: "16",
    font: "Inter Variable",
  });
  const own = useMemo(() => customerBrand(branding), [branding]);
  const problemAt = (path: string) => own.problems.find((each) => each.path === path)?.reason;

  const field = (name: keyof typeof branding, hint: string, problem?: string) => ({
    value: branding[name],
    onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
      setBranding({ ...branding, [name]: target.value }),
    invalid: !!problem,
    hint: problem ?? hint,
  });

  return (
    <Card.root size={CARD_SIZE}>
      <Intro title="Branding">What your guests see. Text stays readable in any colour.</Intro>
      <Grid columns={{ base: 1, md: 3 }}>
        <TextField
          label="Colour"
          {...field("color", "A hex value or a name.", colorProblem(branding.color))}
        />
        <TextField
          label="Corner radius"
          {...field("radius", "In pixels.", problemAt("radius.md"))}
        />
        <TextField
          label="Font"
          {...field("font", "One that your guests have.", problemAt("font.sans"))}
        />
      </Grid>
      {/* Text inherits a font, and not its token, so the scope reads that token again. */}
      <ModeScope
        theme={own}
        as={Box}
        font="sans"
        p={4}
        border="subtle"
        radius="lg"
        role="group"
        aria-label="Preview"
      >
        <Sample />
      </ModeScope>
    </Card.root>
  );
}
