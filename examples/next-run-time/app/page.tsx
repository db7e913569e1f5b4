import { setTimeout as delay } from "node:timers/promises";
import { Suspense } from "react";
import { createSlots, slotVariants, styled, withAttrs } from "styled-foundry";
import { Button } from "../ui/Button";
import { Header } from "../ui/Header";
import { Card, Icon, Stack } from "../ui/layout";
import { color, spacing } from "../ui/theme";
import { Counter } from "../ui/Counter";

export const dynamic = "force-dynamic";

const PillButton = styled(Button)`
  border-radius: 999px;
`;

// Each step has a <style> tag before it. The layout's plugin makes these selectors skip those tags.
const Steps = styled.ol`
  margin: 0;

  > :first-child {
    font-weight: 700;
  }

  > li + li {
    margin-top: ${spacing(1)};
  }
`;

const Step = styled.li`
  color: ${color("muted")};
`;

const Hint = styled.p`
  margin-top: ${spacing(2)};
`;

const Status = withAttrs(Hint, { role: "status" }, { displayName: "Status" });

// A Server Component has no context, so each part is given its own props.
const Figure = createSlots(
  slotVariants(
    ["root", "value"],
    { tone: { accent: { value: { color: color("accent") } } } },
    { defaultVariants: { tone: null } },
  ),
  { root: "p", value: "strong" },
  { displayName: "Figure" },
);

async function SlowCard() {
  await delay(300);
  return (
    <Card>
      <Icon name="hourglass-split" />
      <h2>Streamed</h2>
      <Figure.root>
        This card came <Figure.value tone="accent">300 ms</Figure.value> after the page, with
        its styles.
      </Figure.root>
      <Counter />
    </Card>
  );
}

export default function Page() {
  return (
    <Stack as="main">
      <Header title="App Router" />
      <Stack direction={{ base: "column", md: "row" }} id="cards">
        <Card>
          <Icon name="hdd-stack" />
          <h2>On the server</h2>
          <p>Token helpers need no provider, so they work in a Server Component.</p>
        </Card>
        <Card>
          <Icon name="palette" />
          <h2>Restyled</h2>
          <p>A server file rounds off a client button.</p>
          <PillButton>A pill</PillButton>
        </Card>
        <Card>
          <Icon name="lightning-charge" />
          <h2>No flash</h2>
          <Steps>
            <Step>Choose a mode.</Step>
            <Step>Reload.</Step>
          </Steps>
          <Status>It is there at first paint.</Status>
        </Card>
      </Stack>
      <Suspense fallback={<Card>Loading…</Card>}>
        <SlowCard />
      </Suspense>
      <a href="/classic">The same library in the Pages Router</a>
    </Stack>
  );
}
