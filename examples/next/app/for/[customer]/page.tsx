import {
  Badge,
  Button,
  Card,
  customerBrand,
  Heading,
  Page,
  Stack,
  Text,
} from "acme-components";
import Link from "next/link";
import { notFound } from "next/navigation";
import { findCustomer } from "./customers";

// This Server Component sends the customer's brand as one <style>, before the content. So the first
// paint has it, in light or dark, even with JavaScript off.

export default async function Welcome({ params }: { params: Promise<{ customer: string }> }) {
  const customer = (await findCustomer((await params).customer)) ?? notFound();
  const own = customerBrand(customer);
  return (
    <>
      <own.GlobalStyle />
      <Page>
        <Card.root>
          <Stack align="start">
            <Badge tone="accent" outlined>
              Customer portal
            </Badge>
            <Heading as="h1" size="lg">
              Welcome to {customer.name}
            </Heading>
            <Text tone="muted">
              This page’s colour, corners and font came with the request.
            </Text>
          </Stack>
          <Card.footer>
            {["sunny", "harbour", "careless"].map((id) => (
              <Button key={id} as={Link} href={`/for/${id}`} look="soft">
                As {id}
              </Button>
            ))}
            <Button>Sign in</Button>
          </Card.footer>
        </Card.root>
      </Page>
    </>
  );
}
