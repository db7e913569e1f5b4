import { componentVariants, createGlobalStyle, styled, withVariants } from "styled-foundry";
import { brand, color, radius, spacing } from "./theme";

// With no "use client", these render in Server Components and in Client Components alike.

export const PageStyle = createGlobalStyle`
  body {
    max-width: 860px;
    margin: 0 auto;
    padding: ${spacing(5, 4)};
    background: ${color("page")};
    color: ${color("text")};
    font: 16px / 1.5 "Inter Variable", system-ui, sans-serif;
  }

  h1, h2, p {
    margin: 0;
  }

  a {
    color: ${color("accent")};
  }
`;

const stack = componentVariants(
  {
    direction: {
      column: { flexDirection: "column" },
      row: { flexDirection: "row", justifyContent: "space-between" },
    },
    gap: { sm: { gap: spacing(2) }, lg: { gap: spacing(4) } },
  },
  {
    base: { display: "flex" },
    defaultVariants: { direction: "column", gap: "lg" },
    responsive: brand.theme.breakpoints,
  },
);

export const Stack = withVariants("div", stack, { displayName: "Stack" });

export const Card = styled.section`
  display: grid;
  flex: 1;
  align-content: start;
  justify-items: start;
  gap: ${spacing(2)};
  padding: ${spacing(4)};
  border: 1px solid ${color("line")};
  border-radius: ${radius("lg")};
  background: ${color("surface")};

  h2 {
    font-size: 1rem;
  }

  p {
    color: ${color("muted")};
  }

  > i {
    color: ${color("accent")};
    font-size: 1.5rem;
  }
`;

export function Icon({ name }: { name: string }) {
  return <i className={`bi bi-${name}`} aria-hidden />;
}
