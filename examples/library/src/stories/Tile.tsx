import { styled } from "styled-foundry";
import { color, radius, spacing, text } from "../theme/theme";

const Tile = styled.span`
  padding: ${spacing(2, 3)};
  border: 1px solid ${color("accent.border")};
  border-radius: ${radius("md")};
  background: ${color("accent.soft")};
  color: ${color("accent.text")};
  ${text("sm")};
  text-align: center;
`;

/** Numbered boxes, to show a layout. */
export const tiles = (count: number) =>
  Array.from({ length: count }, (_, index) => <Tile key={index}>{index + 1}</Tile>);
