// A table scrolls by itself, so that the page never slides sideways on a phone.
export const PAGE_STYLES = `
.sbdocs-content { min-width: 0; overflow-wrap: break-word; }
.sbdocs-content table:not(.docblock-argstable, .sb-unstyled *, .docs-story *) { display: block; overflow-x: auto; }
.sbdocs-content :has(> .docblock-argstable) { overflow-x: auto; }
.sbdocs-content :not(pre) > code:not(.docs-story *) { white-space: break-spaces; }
`;
