"use client";

import { useServerInsertedHTML } from "next/navigation";
import { useState, type ReactNode } from "react";
import { ServerStyleSheet, StyleSheetManager, stylisPluginRSC } from "styled-components";

const plugins = [stylisPluginRSC];

/** Sends the styles of Client Components along with each streamed piece of the page. */
export function Registry({ children }: { children: ReactNode }) {
  const [sheet] = useState(() =>
    typeof window === "undefined" ? new ServerStyleSheet() : undefined,
  );
  useServerInsertedHTML(() => {
    const styles = sheet?.getStyleElement();
    sheet?.instance.clearTag();
    return styles;
  });
  return (
    <StyleSheetManager sheet={sheet?.instance} stylisPlugins={plugins}>
      {children}
    </StyleSheetManager>
  );
}
