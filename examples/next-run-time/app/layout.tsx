import "@fontsource-variable/inter/index.css";
import "bootstrap-icons/font/bootstrap-icons.css";
import { cookies } from "next/headers";
import type { ReactNode } from "react";
import { configureServerStyles, stylisPluginRSC } from "styled-components";
import { PageStyle } from "../ui/layout";
import { brand, brandOf } from "../ui/theme";
import { Registry } from "./Registry";

configureServerStyles({ stylisPlugins: [stylisPluginRSC] });

export const metadata = { title: "styled-foundry in the App Router", icons: "data:," };

export default async function Layout({ children }: { children: ReactNode }) {
  const tenant = (await cookies()).get("tenant")?.value;
  return (
    <html lang="en" data-mode={brandOf(tenant)} suppressHydrationWarning>
      <head>
        <brand.ModeScript />
      </head>
      <body>
        <brand.GlobalStyle />
        <PageStyle />
        <Registry>{children}</Registry>
      </body>
    </html>
  );
}
