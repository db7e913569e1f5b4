import { Badge, button, Card, Grid, Heading, Page, Stack, Text, tone } from "acme-components";
import Link from "next/link";
import { css, modifier, styled, toneFrom, withVariants } from "styled-foundry";

// This is a Server Component. Its styles are in the stylesheet, so it sends no <style> tag.
// The card's footer still gets its layout from the root.

const purple = toneFrom("#8e4ec6", { surface: "#fff" });
const promo = tone.from(purple);

/** The library's button, as a link, with a tone that only this app has. */
const PlanLink = withVariants(Link, button.extend({ tone: { promo } }));

const Plan = styled(Card.root)<{ $isBest: boolean }>`
  justify-content: space-between;
  ${modifier(
    "$isBest",
    css`
      border-color: ${purple.solid};
    `,
  )}
`;

const PLANS = [
  { name: "Starter", price: "Free", about: "One workspace, for trying things out." },
  { name: "Team", price: "€12 a seat", about: "Shared libraries, and two brands." },
  { name: "Company", price: "€30 a seat", about: "Any number of brands, with reviews." },
];

export default function Plans() {
  return (
    <Page>
      <Stack gap={5}>
        <Heading as="h1" size="lg">
          Plans
        </Heading>
        <Grid columns={{ base: 1, md: 3 }}>
          {PLANS.map(({ name, price, about }) => (
            <Plan key={name} $isBest={name === "Team"}>
              <Stack align="start">
                <Heading>{name}</Heading>
                <Badge>{price}</Badge>
                <Text tone="muted">{about}</Text>
              </Stack>
              <Card.footer>
                <PlanLink href="/settings" tone={name === "Team" ? "promo" : "neutral"}>
                  Choose {name}
                </PlanLink>
              </Card.footer>
            </Plan>
          ))}
        </Grid>
      </Stack>
    </Page>
  );
}
