import type { GetServerSideProps } from "next";
import Head from "next/head";
import { Counter } from "../ui/Counter";
import { Header } from "../ui/Header";
import { Card, Icon, Stack } from "../ui/layout";

// The document reads this, to put the brand on <html>.
export const getServerSideProps: GetServerSideProps = async ({ req }) => ({
  props: { tenant: req.cookies.tenant ?? "" },
});

export default function Classic() {
  return (
    <Stack as="main">
      <Head>
        <title>styled-foundry in the Pages Router</title>
      </Head>
      <Header title="Pages Router" />
      <Card>
        <Icon name="files" />
        <h2>The same library</h2>
        <p>Here the document collects the styles, and the saved mode is shared.</p>
        <Counter />
      </Card>
      <a href="/">Back to the App Router</a>
    </Stack>
  );
}
