// On a phone, a table of text scrolls by itself and a table of props stacks its cells, so that the page never slides sideways.
export const PAGE_STYLES = `
.sbdocs-content { min-width: 0; overflow-wrap: break-word; }
.sbdocs-content table:not(.docblock-argstable, .sb-unstyled *, .docs-story *) { display: block; overflow-x: auto; }
.sbdocs-content :has(> .docblock-argstable) { overflow-x: auto; padding-inline-end: 2px; }
.sbdocs-content :not(pre) > code:not(.docs-story *) { white-space: break-spaces; }

@media (max-width: 600px) {
  #storybook-docs .sbdocs-wrapper { padding-inline: 16px; }
  #storybook-docs .docblock-argstable thead { display: none; }
  #storybook-docs .docblock-argstable tbody { filter: none; }
  #storybook-docs .docblock-argstable tr {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    padding-block: 8px;
    border-top: 1px solid color-mix(in srgb, currentColor 14%, transparent);
  }
  #storybook-docs .docblock-argstable td { width: auto; padding: 3px 0; border: 0; background: none; }
  #storybook-docs .docblock-argstable td:nth-child(even) { grid-column: 1 / -1; }
  #storybook-docs .docblock-argstable td:nth-child(3) { grid-area: 1 / 2; }
  #storybook-docs .docblock-argstable td:nth-child(3):has(span span, div)::before { content: "default "; float: left; margin-right: 6px; }
}
`;
