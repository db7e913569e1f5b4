import { AnchorMdx } from "@storybook/addon-docs/blocks";
import { useEffect, useState } from "react";
import { indexEntries, type IndexEntry } from "./indexEntries";

/** Links to the page after this one in the sidebar, so that no page is a dead end. */
export function NextPage() {
  const [next, setNext] = useState<IndexEntry>();
  useEffect(() => {
    const current = new URLSearchParams(location.search).get("id");
    void indexEntries().then((entries) => {
      const pages = entries.filter(({ type }) => type === "docs");
      setNext(pages[pages.findIndex(({ id }) => id === current) + 1] ?? pages[0]);
    });
  }, []);
  return (
    <nav className="next-page" aria-label="Next page">
      {next && <AnchorMdx href={`?path=/docs/${next.id}`}>Next: {next.title.split("/").at(-1)} →</AnchorMdx>}
    </nav>
  );
}
