// Storybook's manager has a React of its own, which it shares under this name alone.
/** @jsxRuntime classic */
import React, { useEffect, useMemo, useState, type ReactElement } from "react";
import { createPortal } from "react-dom";
import { useStorybookApi, useStorybookState } from "storybook/manager-api";
import { styled } from "storybook/theming";
import { findSections, type Hit, type Page } from "./findSections";

const FIELD = "storybook-explorer-searchfield";
const RESULTS = "storybook-explorer-menu";
const OWN_RESULT = `#${RESULTS} .search-result-item`;

const Hits = styled.section(({ theme }) => ({
  marginTop: 16,
  h2: {
    margin: "0 8px 4px",
    color: theme.textMutedColor,
    fontSize: 11,
    fontWeight: 700,
    letterSpacing: "0.12em",
    textTransform: "uppercase",
  },
  button: {
    all: "unset",
    display: "block",
    boxSizing: "border-box",
    width: "100%",
    padding: "7px 8px",
    borderRadius: 4,
    fontSize: 14,
    cursor: "pointer",
    overflowWrap: "anywhere",
    "&:hover, &:focus-visible": { background: theme.background.hoverable },
  },
  small: { display: "block", marginTop: 2, color: theme.textMutedColor, fontSize: 12, lineHeight: 1.4 },
  mark: { background: "none", color: theme.color.secondary, fontWeight: 700 },
}));

/** What is in the sidebar's search field. Storybook also clears that with no `input` event. */
function useQuery(): string {
  const [query, setQuery] = useState("");
  useEffect(() => {
    const read = (): void =>
      void setTimeout(() =>
        setQuery((document.getElementById(FIELD) as HTMLInputElement | null)?.value ?? ""),
      );
    const types = ["input", "keyup", "click"];
    for (const type of types) document.addEventListener(type, read, true);
    return () => types.forEach((type) => document.removeEventListener(type, read, true));
  }, []);
  return query;
}

/** Lists the sections whose text matches the sidebar's search, below Storybook's own results, which know only names and headings. */
export function TextSearch(): ReactElement | null {
  const api = useStorybookApi();
  const { filteredIndex } = useStorybookState();
  const query = useQuery();
  const hits = useMemo(
    () =>
      findSections(Object.values(filteredIndex ?? {}).filter(({ type }) => type === "docs") as Page[], query),
    [filteredIndex, query],
  );

  useEffect(() => {
    function openFirst({ key, target }: KeyboardEvent): void {
      if (key === "Enter" && (target as Element).id === FIELD && !document.querySelector(OWN_RESULT))
        document.querySelector<HTMLElement>("#styled-foundry-hits button")?.click();
    }
    document.addEventListener("keydown", openFirst, true);
    return () => document.removeEventListener("keydown", openFirst, true);
  }, []);

  const results = document.getElementById(RESULTS);
  if (!results || !hits.length) return null;
  const open = ({ page, section }: Hit): void =>
    api.selectStory(page.id, undefined, { scrollTo: section.id });
  return createPortal(
    <Hits id="styled-foundry-hits" aria-label="In the text">
      <style>{`#${RESULTS}:not(:has(.search-result-item)) > :not(#styled-foundry-hits) { display: none }`}</style>
      <h2>In the text</h2>
      {hits.map((hit) => (
        <button key={`${hit.page.id}#${hit.section.id}`} type="button" onClick={() => open(hit)}>
          {hit.section.title}
          <small>
            {hit.page.title}: {hit.excerpt[0]}
            <mark>{hit.excerpt[1]}</mark>
            {hit.excerpt[2]}…
          </small>
        </button>
      ))}
    </Hits>,
    results,
  );
}
