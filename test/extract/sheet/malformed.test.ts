import fc from "fast-check";
import { transform } from "lightningcss";
import { expect, test } from "vitest";
import { malformedIn } from "../../../src/extract/sheet/write/malformed";

const VALID = [
  '.a:hover>b+c~d,.a[data-x="a,b" i]::before,#e *:not(.f,[g]):nth-child(2n + 1 of .h){content:"};";color:red!important;}',
  ".a:has(>i):is(:where(b c)):dir(rtl)::-webkit-scrollbar-thumb:hover{--x:1;}",
  ".a\\:b:first-letter,.é::part(x):focus{background:url(data:image/png;base64,AA==),URL( 'a' );width:calc((1px + 2%)*var(--a,3));}",
  "@media only screen and (min-width:1px) and (max-width:calc(2em - 1px)),print{@supports not (a:b){.a{top:0;}}}",
  "@media (400px<=width<700px) and (-webkit-min-device-pixel-ratio:1.5) and (aspect-ratio:16/9){.a{top:0}}",
  "@media not all and (min-width:600px){@container sf-container (min-width:1px) and (not (min-width:2px)){.a{top:0}}}",
  "@container style(--a:1){@starting-style{.a{opacity:0;grid-template-columns:[a] 1fr [b];}}}",
  "@keyframes spin{from,50.5%{top:0;}to{top:1px;}}@font-face{font-family:A;src:url(/a.woff) format('woff');}",
];

function isRefused(css: string) {
  try {
    transform({ filename: "a.css", code: Buffer.from(css), minify: true });
    return false;
  } catch {
    return true;
  }
}

test.each(VALID)("%s is plain CSS", (css) => {
  expect([malformedIn(css), isRefused(css)]).toEqual([undefined, false]);
});

test("whatever passes, Lightning CSS takes too", () => {
  const junk = fc.constantFrom(
    ..."{}()[];:,.#*>+~!@\"' -_%/\\$&=1a".split(""),
    "",
    "::",
    "undefined",
    "px",
    " and ",
    "not ",
  );
  const edit = fc.tuple(fc.nat(), fc.nat(3), junk);
  const damaged = fc
    .tuple(fc.constantFrom(...VALID), fc.array(edit, { minLength: 1, maxLength: 2 }))
    .map(([css, edits]) =>
      edits.reduce(
        (text, [at, length, added]) =>
          text.slice(0, at % text.length) + added + text.slice((at % text.length) + length),
        css,
      ),
    );
  const samples = fc.sample(damaged, { seed: 1, numRuns: 30_000 });
  const passed = samples.filter((css) => !malformedIn(css));
  expect(passed.filter(isRefused).slice(0, 25)).toEqual([]);
  expect(passed.length).toBeGreaterThan(samples.length / 10);
});
