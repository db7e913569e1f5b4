const images = import.meta.glob<string>("../../docs/images/*", {
  query: "?url",
  import: "default",
  eager: true,
});

const EXAMPLES: Record<string, string> = {
  library: "example-library-overview",
  next: "example-apps-next-js",
  "next-run-time": "example-apps-next-js-at-run-time",
};

/** The id of the page that shows a file or a folder of the repository. */
function pageAt(path: string) {
  const [, page] = /^docs\/([\w-]+)\.md$/.exec(path) ?? [];
  const [, example = ""] = /^examples\/([\w-]+)\/?(README\.md)?$/.exec(path) ?? [];
  return page ? `manual-${page === "styled-lib" ? "styledlib" : page}` : EXAMPLES[example];
}

/** Points a file's relative links at Storybook's own pages. A link to a file that has no page becomes plain text. */
export function withStorybookLinks(markdown: string, folder: string): string {
  return markdown.replace(
    /^```.*?^```|\[([^\]]+)\]\((?!https?:|#)([^)#]+)(#[\w-]+)?\)/gms,
    (whole, text?: string, file = "", section = "") => {
      if (!text) return whole;
      const path = new URL(file, `file:///${folder}/`).pathname.slice(1);
      const page = pageAt(path);
      const target = page ? `?path=/docs/${page}--docs${section}` : images[`../../${path}`];
      return target ? `[${text}](${target})` : text;
    },
  );
}
