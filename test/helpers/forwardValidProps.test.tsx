import { createRequire } from "node:module";
import { dirname, join } from "node:path";
import { excludeProps, forwardValidProps, styled, StyleSheetManager } from "styled-foundry";
import ts from "typescript";
import { expect, test } from "vitest";
import { HAS_SMALL_RENDERER } from "../support/release";
import { render } from "../support/render";

const Icon = ({ iconName }: { iconName?: string }) => <i>{iconName}</i>;
const Box = styled.div.withConfig({ shouldForwardProp: forwardValidProps(["color"]) })<{
  iconName?: string;
}>``;

test("excludeProps drops only its names", () => {
  const Item = styled.li.withConfig({ shouldForwardProp: excludeProps(["active"]) })<{ active: boolean }>``;
  expect(render(<Item active id="a" />).html).toBe('<li id="a"></li>');
});

test("forwardValidProps filters by the final target", () => {
  expect(render(<Box iconName="home" color="red" id="a" />).html).toBe('<div id="a"></div>');
  expect(render(<Box as={Icon} iconName="home" />).html).toBe("<i>home</i>");
  expect(render(<Box as="x-icon" iconName="home" color="red" />).html).toBe(
    '<x-icon iconName="home"></x-icon>',
  );
});

// A build with no run time has no manager.
test.skipIf(HAS_SMALL_RENDERER)("it works in StyleSheetManager", () => {
  const Plain = styled.a<{ iconName: string }>``;
  const tree = (
    <StyleSheetManager shouldForwardProp={forwardValidProps()}>
      <Plain iconName="home" href="/" />
    </StyleSheetManager>
  );
  expect(render(tree).html).toBe('<a href="/"></a>');
});

test("every prop of every tag in React's typings passes", () => {
  const file = join(
    dirname(createRequire(import.meta.url).resolve("@types/react/package.json")),
    "index.d.ts",
  );
  const program = ts.createProgram([file], { types: [] });
  const checker = program.getTypeChecker();
  const find = (node: ts.Node): ts.Node | undefined =>
    ts.isInterfaceDeclaration(node) && node.name.text === "IntrinsicElements"
      ? node
      : ts.forEachChild(node, find);
  const tags = checker.getTypeAtLocation(find(program.getSourceFile(file)!)!).getProperties();
  const pairs = tags.flatMap((tag) =>
    checker
      .getTypeOfSymbol(tag)
      .getProperties()
      .map((prop) => [prop.name, tag.name] as const),
  );
  const isForwarded = forwardValidProps();
  expect(pairs.length).toBeGreaterThan(40_000);
  expect(pairs.filter(([prop, tag]) => !isForwarded(prop, tag))).toEqual([]);
});
