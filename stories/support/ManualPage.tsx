import { Canvas, Markdown } from "@storybook/addon-docs/blocks";
import { Fragment } from "react";
import { withStorybookLinks } from "./withStorybookLinks";

interface Props {
  /** A Markdown file, which is the one home of its text and code. */
  markdown: string;
  /** The folder of that file, from which its links start. */
  folder?: string;
  /** Each story is shown above the code block that is named after it. */
  stories?: Record<string, unknown>;
}

export function ManualPage({ markdown, folder = "docs", stories = {} }: Props) {
  return withStorybookLinks(markdown, folder)
    .replaceAll("<!-- prettier-ignore -->", "")
    .split(/(?=^```tsx\n\/\/ \w+\.tsx$)/m)
    .map((section, index) => {
      const story = stories[/^```tsx\n\/\/ (\w+)/.exec(section)?.[1] ?? ""];
      return (
        <Fragment key={index}>
          {story ? <Canvas of={story} sourceState="none" /> : null}
          <div className="manual">
            <Markdown>{section}</Markdown>
          </div>
        </Fragment>
      );
    });
}
