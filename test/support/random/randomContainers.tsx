import fc from "fast-check";
import type { ReactNode } from "react";
import { styled, withContainer } from "styled-foundry";
import { randomCase, WIDTHS } from "./randomVariants";

const Container = withContainer("div");
const OwnContainer = styled.div`container: other / inline-size;`;

const EDGES = [...WIDTHS.keys()].flatMap((pixels) => [pixels - 0.25, pixels]);

/** Ways to surround a subject, with the width of its nearest container. With none, it is 0. */
const width = fc.constantFrom(...EDGES);
const surroundings = fc
  .tuple(width, width)
  .map(([near, far]): [number, (subject: ReactNode) => ReactNode][] => [
    [0, (subject) => subject],
    [0, (subject) => <OwnContainer style={{ width: near }}>{subject}</OwnContainer>],
    [near, (subject) => <Container style={{ width: near }}>{subject}</Container>],
    [
      far,
      (subject) => (
        <Container style={{ width: near }}>
          <Container style={{ width: far }}>{subject}</Container>
        </Container>
      ),
    ],
    [
      far,
      (subject) => (
        <Container style={{ width: far }}>
          <OwnContainer style={{ width: near }}>{subject}</OwnContainer>
        </Container>
      ),
    ],
  ]);

/** A random case in which some props follow a container. */
export function withContainers<Styles>(styles: fc.Arbitrary<Styles>) {
  return fc
    .tuple(randomCase(styles), fc.subarray(["tone", "gap", "dense", "flat"], { minLength: 1 }), surroundings)
    .map(([each, followers, places]) => {
      const renamed = (given: unknown) =>
        typeof given === "object" && given
          ? Object.fromEntries(
              Object.entries(given).map(([key, value]) => [key === "base" ? key : `@${key}`, value]),
            )
          : given;
      const pick = (ofContainer: Record<string, unknown>, ofViewport: Record<string, unknown>) =>
        Object.fromEntries(
          Object.keys(each.props).map((name) => [
            name,
            (followers.includes(name) ? ofContainer : ofViewport)[name],
          ]),
        );
      return {
        ...each,
        places,
        containers: each.responsive,
        props: pick(
          Object.fromEntries(Object.entries(each.props).map(([name, given]) => [name, renamed(given)])),
          each.props,
        ),
        plainAt: (viewport: number, container: number) =>
          pick(each.propsAt(container), each.propsAt(viewport)),
      };
    });
}
