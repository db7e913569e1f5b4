import "@fontsource-variable/inter/index.css";
import { brand, color, spacing } from "acme-components";
import Link from "next/link";
import type { ReactNode } from "react";
import { styled } from "styled-foundry";
import { SchemeButton } from "./SchemeButton";

export const metadata = { title: "styled-foundry in Next.js", icons: "data:," };

const Body = styled.body`
  margin: 0;
  background: ${color("surface.page")};
  font-family: ${brand.theme.font.sans};
`;

const NavLink = styled(Link)`
  color: ${color("text.default")};
  text-decoration: none;

  &:hover {
    text-decoration: underline;
  }
`;

const Nav = styled.nav`
  display: flex;
  align-items: center;
  gap: ${spacing(4)};
  padding: ${spacing(3, 4)};
  border-bottom: 1px solid ${color("border.subtle")};

  ${NavLink}:last-of-type {
    margin-inline-end: auto;
  }
`;

export default function Layout({ children }: { children: ReactNode }) {
  return (
    <html lang="en" suppressHydrationWarning>
      <head>
        <brand.ModeScript />
      </head>
      <Body>
        <Nav>
          <NavLink href="/">Plans</NavLink>
          <NavLink href="/settings">Settings</NavLink>
          <NavLink href="/for/sunny">A customer</NavLink>
          <SchemeButton />
        </Nav>
        {children}
      </Body>
    </html>
  );
}
