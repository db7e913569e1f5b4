import React, { type Context } from "react";

// React's build for Server Components has no context. That never changes while a program runs,
// so the condition below doesn't break the rules of hooks.
export const hasContext = (): boolean => "createContext" in React;

export function optionalContext<Value>(): Context<Value | undefined> | undefined {
  return hasContext() ? React.createContext<Value | undefined>(undefined) : undefined;
}

export function readContext<Value>(context: Context<Value | undefined> | undefined): Value | undefined {
  // Some releases of styled-components skip attrs on a render, which only `use` allows. React 18 lacks it.
  const read: typeof React.useContext = React.use ?? React.useContext;
  return context && hasContext() ? read(context) : undefined;
}
