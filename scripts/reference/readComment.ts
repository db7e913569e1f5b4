import ts from "typescript";

/** What the reference takes from one JSDoc comment. */
export interface Comment {
  /** The first paragraph, on one line. It is empty where there is no comment. */
  summary: string;
  /** The `@example` tag's text, which is a fenced code block. */
  example: string | undefined;
  /** The page that the `@see` tag names, relative to `docs/`, such as `modes.md#units`. */
  link: string | undefined;
  /** The `@category` tag's text, which sets an export or an entry point apart. */
  category: string | undefined;
}

function readComment(comment: ts.JSDoc | undefined): Comment {
  const tag = (name: string): ts.JSDocTag | undefined =>
    comment?.tags?.find(({ tagName }) => tagName.text === name);
  const [firstParagraph = ""] = ts.getTextOfJSDocComment(comment?.comment)?.split(/\n\s*\n/) ?? [];
  return {
    summary: firstParagraph.replace(/\s+/g, " "),
    example: ts.getTextOfJSDocComment(tag("example")?.comment),
    category: ts.getTextOfJSDocComment(tag("category")?.comment),
    link: tag("see")
      ?.getText()
      .match(/(?<=docs\/)\S+/)?.[0],
  };
}

/** The comment that an editor shows for a declaration. */
export function commentOn(declaration: ts.Declaration): Comment {
  return readComment(ts.getJSDocCommentsAndTags(declaration).find(ts.isJSDoc));
}

/** The comment at the top of a file, which has the tag `@packageDocumentation`. */
export function commentOnFile(file: ts.SourceFile): Comment {
  // The parser hangs it on the first statement.
  const comments = file.statements[0]?.getChildren(file).filter(ts.isJSDoc);
  return readComment(comments?.find((comment) => comment.getText().includes("@packageDocumentation")));
}
