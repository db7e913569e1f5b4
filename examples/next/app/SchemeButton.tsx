"use client";

import { brand, Button } from "acme-components";
import { styled } from "styled-foundry";
import { useMode } from "styled-foundry/client";

const Pill = styled(Button)`
  border-radius: 999px;
`;

export function SchemeButton() {
  const { axes, setMode } = useMode(brand);
  const other = axes.scheme === "dark" ? "light" : "dark";
  return (
    <Pill look="soft" size="sm" onClick={() => setMode({ scheme: other })}>
      Go {other}
    </Pill>
  );
}
