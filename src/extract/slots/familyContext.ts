import React, { type Context } from "react";
import type { Props } from "../../styles/pieces";

const contexts = new Map<string, Context<Props | undefined>>();

/** The context of a family. A server names the family by its id, since it can't send a context. */
export function familyContext(id: string): Context<Props | undefined> {
  if (!contexts.has(id)) contexts.set(id, React.createContext<Props | undefined>(undefined));
  return contexts.get(id)!;
}
