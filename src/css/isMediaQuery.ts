/** Whether some text has the grammar of a list of media queries. Such text can't leave its rule either. */
export function isMediaQuery(text: string): boolean {
  const value = "(?:[\\w.+-]+(?: ?/ ?[\\d.]+)?|calc\\([\\w .+*/-]+\\))";
  const feature = `(?<!\\w)\\( ?(?:[a-z-]+(?: ?: ?${value})?|${value}(?: ?(?:[<>]=?|=) ?${value}){1,2}) ?\\)`;
  const condition = "(?:not X|X(?:(?: and X)+|(?: or X)*))";
  const query = `^(?:(?:not |only )?(?:all|screen|print)(?: and (?:not X|X(?: and X)*))?|${condition})$`;

  // Each feature, and then each condition in brackets, becomes an X, until only the outline is left.
  let outline = text.toLowerCase().replace(/\s+/g, " ");
  outline = outline.replace(new RegExp(feature, "g"), "X");
  const bracketed = new RegExp(`\\( ?${condition} ?\\)`);
  while (bracketed.test(outline)) outline = outline.replace(bracketed, "X");
  return outline.split(",").every((each) => new RegExp(query).test(each.trim()));
}
