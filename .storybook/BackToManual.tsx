import type { StoryContext } from "@storybook/react-vite";
import { useEffect, useState } from "react";
import { createPortal } from "react-dom";
import { styled } from "styled-foundry";
import { color, spacing, text } from "../examples/library/src/theme/theme";
import { indexEntries } from "./indexEntries";

const Link = styled.a`
  display: block;
  margin-top: ${spacing(5)};
  color: ${color("accent.text")};
  ${text("sm")};
`;

/** A demo of the manual that is opened alone links to the section that has its code. */
export function BackToManual({ componentId, viewMode, parameters }: StoryContext) {
  const file = /^\/\/ (\S+)/.exec(parameters.docs?.source?.code ?? "")?.[1];
  const isAlone = viewMode === "story" && file && import.meta.env.MODE !== "test";
  const [section, setSection] = useState<{ id: string; title: string }>();
  useEffect(() => {
    if (!isAlone) return;
    void indexEntries().then((entries) => {
      const { anchors = [] } = entries.find(({ id }) => id === `${componentId}--docs`)!;
      setSection(anchors.find(({ text }) => text?.includes(`// ${file}`)));
    });
  }, [isAlone, componentId, file]);
  if (!isAlone || !section) return null;
  // It is no part of the story, so it stands outside the story's root.
  return createPortal(
    <Link href={`./?path=/docs/${componentId}--docs#${section.id}`} target="_top">
      Read the code and the text in “{section.title}”
    </Link>,
    document.body,
  );
}
