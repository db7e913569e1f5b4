import { expect, test } from "vitest";
import { safeText } from "../../src/css/safeText";

test.each([
  "1px solid rgb(0 0 0 / 50%)",
  `"a;b}c", 'it\\'s'`,
  "url(data:image/png;base64,AA//B==)",
  `url("data:image/svg+xml,<svg xmlns='http://www.w3.org/2000/svg'></svg>")`,
  "[full-start] minmax(0, 1fr) [full-end]",
  "",
])("%s is kept", (text) => {
  expect(safeText(text)).toBe(text);
});

test.each([
  "red; color: blue",
  "red}",
  "a{",
  "calc(1px",
  "a)",
  "(]",
  '"open',
  '"line\nbreak"',
  "a /* b",
  "a // b",
  "a\\",
  'url(a"b);}x{")',
  "url(a(b);c:d)",
])("%j is refused", (text) => {
  expect(safeText(text)).toBeUndefined();
});

test("a closing style tag is escaped", () => {
  expect(safeText('"</STYLE><b>"')).toBe('"\\3c /STYLE><b>"');
  expect(safeText('"\\</style>\\\\</style>"')).toBe('"\\3c /style>\\\\\\3c /style>"');
});

test("a string can't go on in the next line, where a comment could take its closing quote", () => {
  expect(safeText('"a\\\n//"\n";} body{color:red} i{content:"')).toBeUndefined();
});
