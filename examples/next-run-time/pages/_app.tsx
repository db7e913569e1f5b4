import "@fontsource-variable/inter/index.css";
import "bootstrap-icons/font/bootstrap-icons.css";
import type { AppProps } from "next/app";
import { StyleSheetManager, stylisPluginRSC } from "styled-components";
import { PageStyle } from "../ui/layout";
import { brand } from "../ui/theme";

// The App Router's layout sets this plugin for the whole server, so the browser needs it here too.
const plugins = [stylisPluginRSC];

export default function App({ Component, pageProps }: AppProps) {
  return (
    <StyleSheetManager stylisPlugins={plugins}>
      <brand.GlobalStyle />
      <PageStyle />
      <Component {...pageProps} />
    </StyleSheetManager>
  );
}
