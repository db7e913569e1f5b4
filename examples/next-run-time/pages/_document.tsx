import Document, {
  Head,
  Html,
  Main,
  NextScript,
  type DocumentContext,
  type DocumentProps,
} from "next/document";
import { ServerStyleSheet } from "styled-components";
import { brand, brandOf } from "../ui/theme";

export default function StyledDocument({ __NEXT_DATA__ }: DocumentProps) {
  const tenant: string | undefined = __NEXT_DATA__.props.pageProps?.tenant;
  return (
    <Html lang="en" data-mode={brandOf(tenant)}>
      <Head>
        <link rel="icon" href="data:," />
        <brand.ModeScript />
      </Head>
      <body>
        <Main />
        <NextScript />
      </body>
    </Html>
  );
}

StyledDocument.getInitialProps = async (context: DocumentContext) => {
  const sheet = new ServerStyleSheet();
  try {
    const props = await Document.getInitialProps({
      ...context,
      renderPage: () =>
        context.renderPage({
          enhanceApp: (App) => (app) => sheet.collectStyles(<App {...app} />),
        }),
    });
    return {
      ...props,
      styles: (
        <>
          {props.styles}
          {sheet.getStyleElement()}
        </>
      ),
    };
  } finally {
    sheet.seal();
  }
};
