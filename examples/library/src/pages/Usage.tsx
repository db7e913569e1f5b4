import { Card, Progress, Spinner, Stack, Text } from "..";
import { CARD_SIZE, Intro } from "./Intro";

export function Usage() {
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
