import { DocsRenderer } from "@storybook/addon-docs";
import { ComponentPage } from "./ComponentPage";
import { followSections } from "./followSections";
import { PAGE_STYLES } from "./pageStyles";
import { withPageModes } from "./withPageModes";

type Renderer = Pick<DocsRenderer<never>, "render" | "unmount">;

let isPrepared = false;

function prepareDocument(): void {
  document.head.append(Object.assign(document.createElement("style"), { textContent: PAGE_STYLES }));
  followSections();
  isPrepared = true;
}

/** Draws one visit to a docs page. */
export function docsRenderer(): Renderer {
  if (!isPrepared) prepareDocument();
  const { render, unmount } = new DocsRenderer<never>();
  let drawn: ReturnType<Renderer["render"]> | undefined;
  return {
    // Storybook would mount the page anew for each switch of the toolbar, and lose the reader's place. Stories follow a switch by themselves.
    render: (context, docs, element) =>
      (drawn ??= render(
        context,
        { page: ComponentPage, ...docs, container: withPageModes(docs.container) },
        element,
      )),
    unmount,
  };
}
