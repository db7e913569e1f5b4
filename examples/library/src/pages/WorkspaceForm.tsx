"use client";

import { useState, type ChangeEvent, type FormEvent } from "react";
import { Alert, Button, Card, Grid, Select, TextField } from "..";
import { CARD_SIZE, Intro } from "./Intro";

export interface Workspace {
  name: string;
  email: string;
  region: string;
}

const STORED: Workspace = {
  name: "Design systems",
  email: "billing@example.com",
  region: "eu",
};
const REGIONS = { eu: "Europe", na: "North America", ap: "Asia Pacific" };

function emailProblem(email: string) {
  if (!email.includes("@")) return "An address needs an @.";
  if (!/^[^\s@]+@[^\s@]+$/.test(email)) return "An address looks like name@example.com.";
}

/** The fields are in the form's order, since the first with a problem gets the focus. */
const problemsOf = ({ name, email }: Workspace) => ({
  name: name.trim() ? undefined : "A workspace needs a name.",
  email: emailProblem(email),
});

function focusField(form: HTMLFormElement, name: string) {
  form.querySelector<HTMLElement>(`[name=${name}]`)?.focus();
}

export function WorkspaceForm({ onSave }: { onSave: (workspace: Workspace) => Promise<void> }) {
  const [saved, setSaved] = useState(STORED);
  const [draft, setDraft] = useState(saved);
  const [isSaving, setIsSaving] = useState(false);
  const [outcome, setOutcome] = useState<"refused" | "failed" | "saved">();
  const problems = problemsOf(draft);

  async function save() {
    setOutcome(undefined);
    setIsSaving(true);
    try {
      await onSave(draft);
      setSaved(draft);
      setOutcome("saved");
    } catch {
      setOutcome("failed");
    }
    setIsSaving(false);
  }

  function submit(event: FormEvent<HTMLFormElement>) {
    event.preventDefault();
    const [refusedField] = Object.entries(problems).find(([, problem]) => problem) ?? [];
    if (!refusedField) return save();
    setOutcome("refused");
    focusField(event.currentTarget, refusedField);
  }

  function reset() {
    setDraft(saved);
    setOutcome(undefined);
  }

  function field(name: keyof typeof problems, hint: string) {
    // Half-typed text is no mistake yet, so problems show only after a refusal.
    const problem = outcome === "refused" ? problems[name] : undefined;
    return {
      name,
      value: draft[name],
      onChange: ({ target }: ChangeEvent<HTMLInputElement>) =>
        setDraft({ ...draft, [name]: target.value }),
      invalid: !!problem,
      hint: problem ?? hint,
    };
  }

  return (
    <Card.root as="form" noValidate onSubmit={submit} size={CARD_SIZE}>
      <Intro title="Workspace">How this workspace appears to its members.</Intro>
      {outcome === "saved" && draft === saved && (
        <Alert tone="success">Your changes are saved.</Alert>
      )}
      {outcome === "failed" && (
        <Alert tone="danger">Your changes weren’t saved. Try again.</Alert>
      )}
      <Grid columns={{ base: 1, md: 3 }}>
        <TextField label="Name" {...field("name", "Shown in the sidebar.")} />
        <TextField
          label="Billing email"
          type="email"
          {...field("email", "Invoices go here.")}
        />
        <Select
          label="Region"
          name="region"
          options={REGIONS}
          value={draft.region}
          onValueChange={(region) => setDraft({ ...draft, region })}
        />
      </Grid>
      <Card.footer>
        {/* A native reset would send the select back to the value that it was mounted with. */}
        <Button tone="neutral" look="outline" onClick={reset}>
          Reset
        </Button>
        <Button type="submit" loading={isSaving}>
          Save changes
        </Button>
      </Card.footer>
    </Card.root>
  );
}
