import React, { type Context } from "react";

// React's build for Server Components has no context. That never changes while a program runs,
// so the condition below doesn't break the rules of hooks.
const hasContext = (): boolean => "createContext" in React;

export function optionalContext<Value>(): Context<Value | undefined> | undefined {
  return hasContext() ? React.createContext<Value | undefined>(undefined) : undefined;
}

export function readContext<Value>(context: Context<Value | undefined> | undefined): Value | undefined {
  // eslint-disable-next-line react-hooks/rules-of-hooks -- see above
  return context && hasContext() ? React.useContext(context) : undefined;
}
