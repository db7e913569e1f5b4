"use client";

import { styled } from "styled-foundry";
import { useMode } from "styled-foundry/client";
import { Button } from "./Button";
import { Icon, Stack } from "./layout";
import { brand, spacing } from "./theme";

const ICONS = { light: "sun", dark: "moon-stars", system: "display" };

const Choices = styled.div`
  display: flex;
  align-items: center;
  gap: ${spacing(1)};
`;

export function Header({ title }: { title: string }) {
  const { axes, setMode } = useMode(brand);
  return (
    <Stack as="header" direction={{ base: "column", md: "row" }} gap="sm">
      <h1>{title}</h1>
      <Choices role="group" aria-label="Colour mode">
        {(["light", "dark", "system"] as const).map((choice) => (
          <Button
            key={choice}
            aria-label={choice}
            aria-pressed={axes.scheme === choice}
            onClick={() => setMode({ scheme: choice })}
          >
            <Icon name={ICONS[choice]} />
          </Button>
        ))}
      </Choices>
      <Choices role="group" aria-label="Brand">
        {brand.axes.brand.map((choice) => (
          <Button
            key={choice}
            aria-pressed={axes.brand === choice}
            onClick={() => setMode({ brand: choice })}
          >
            {choice}
          </Button>
        ))}
      </Choices>
    </Stack>
  );
}
