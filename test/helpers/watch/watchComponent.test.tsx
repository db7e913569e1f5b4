import {
  componentVariants,
  createSlots,
  generateHelpers,
  slotVariants,
  styled,
  withAttrs,
  withVariants,
} from "styled-foundry";
import { describe, expect, test } from "vitest";
import { render } from "../../support/render";
import { takeWarnings } from "../../support/warnings";

const toned = componentVariants({ tone: { calm: "" } });

describe("a warning", () => {
  test("names each component that causes it", () => {
    const Badge = withVariants("span", toned, { displayName: "Badge" });
    const Tag = Object.assign(withVariants("span", toned), { displayName: "Tag" });
    const Nameless = withVariants("span", toned);
    for (const Each of [Badge, styled(Badge)``, Tag, Nameless] as (typeof Badge)[])
      render(<Each tone={"loud" as never} />);
    expect(takeWarnings()).toEqual(
      ["<Badge> ", "<Tag> ", ""].map(
        (name) =>
          `[styled-foundry] ${name}componentVariants: "tone" has no value "loud". Use one of: "calm".`,
      ),
    );
  });

  test("of a missing token names the component, and lists the group where nothing is near", () => {
    const { color } = generateHelpers({ color: { ink: "#111", paper: "#fff" } });
    const Note = withVariants("p", componentVariants({}, { base: { color: color("red" as never) } }), {
      displayName: "Note",
    });
    render(<Note />);
    expect(takeWarnings()).toEqual([
      '[styled-foundry] <Note> generateHelpers: the theme has no token "color.red". Use one of: "color.ink", "color.paper".',
    ]);
  });

  test("of a part names its root only where that is missing", () => {
    const card = () => slotVariants(["root", "title"], { size: { sm: {} } });
    const Card = createSlots(card(), { root: "div", title: "h2" }, { displayName: "Card" });
    render(<Card.title />);
    expect(takeWarnings()).toEqual([
      '[styled-foundry] <Card.title> slotVariants: "size" is required and got no value. Use one of: "sm". ' +
        "This part is outside its root, <Card.root>, which would pass it down.",
    ]);

    const Other = createSlots(card(), { root: "div", title: "h2" });
    render(
      <Other.root size={undefined as never}>
        <Other.title />
      </Other.root>,
    );
    expect(takeWarnings().map((text) => text.includes("outside"))).toEqual([false, false]);
  });
});

describe("two components with one name", () => {
  const later = () => new Promise((resolve) => setTimeout(resolve));
  const reported = (name: string) => [expect.stringContaining(`two components are named "${name}"`)];

  test("are reported as they load", () => {
    withAttrs(withVariants("a", toned, { displayName: "Link" }), {}, { displayName: "Link" });
    expect(takeWarnings()).toEqual(reported("Link"));
  });

  test("are reported when both render, where one loads later", async () => {
    const First = withVariants("a", toned, { displayName: "Chip" });
    await later();
    const Second = withVariants("b", toned, { displayName: "Chip" });
    for (const Each of [First, Second, First, Second] as (typeof First)[]) render(<Each tone="calm" />);
    expect(takeWarnings()).toEqual(reported("Chip"));
  });

  test("aren't reported for a hot reload, which replaces the first", async () => {
    for (const tag of ["a", "a", "b"] as "a"[]) {
      // One reload may run a module twice.
      if (tag !== "a") withVariants(tag, toned, { displayName: "Pill" });
      const Pill = withVariants(tag, toned, { displayName: "Pill" });
      render(<Pill tone="calm" />);
      await later();
    }
    expect(takeWarnings()).toEqual([]);
  });
});
