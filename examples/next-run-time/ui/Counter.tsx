"use client";

import { useState } from "react";
import { styled } from "styled-foundry";
import { Button } from "./Button";

const CountButton = styled(Button)`
  font-variant-numeric: tabular-nums;
`;

export function Counter() {
  const [count, setCount] = useState(0);
  return <CountButton onClick={() => setCount(count + 1)}>Clicked {count} times</CountButton>;
}
