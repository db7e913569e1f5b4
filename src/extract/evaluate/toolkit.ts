import * as styledComponents from "styled-components";
// eslint-disable-next-line imports/one-way -- the user's code runs against the whole public entry point
import * as foundry from "../../index";
import { UNKNOWN_ID } from "../sheet/read/NotStatic";
import * as withoutRunTime from "../static";

type Factory = ReturnType<typeof styledComponents.styled<"div">>;

const withUnknownId = (target: unknown): Factory =>
  styledComponents.styled(target as "div").withConfig({ componentId: UNKNOWN_ID });

/** `styled` as it runs at build time. An id that it would make up there isn't the one that a page gets, so it is marked. */
const styled = new Proxy(withUnknownId, {
  get: (own, key) =>
    key in own || !(key in styledComponents.styled) ? Reflect.get(own, key) : withUnknownId(key),
});

/** The two packages that every module shares with the plugin, by their specifiers. */
export const TOOLKIT: Record<string, Record<string, unknown>> = {
  "styled-foundry": { ...foundry, styled },
  "styled-components": { ...styledComponents, styled, default: styled, __esModule: true },
};

/** What a library that was built with no run time imports. An app's styles may use its helpers, so here those write real CSS. */
export const STATIC_TOOLKIT = { ...withoutRunTime, css: styledComponents.css, __esModule: true };

// A wrong definition throws many calls below the user's own line.
const STACK_FRAMES = 100;

let developmentEnv: NodeJS.ProcessEnv | undefined;

/**
 * Runs a step with the toolkit in its development form, whatever the build is for. Only then do its helpers carry their
 * definitions, and give whole messages. The step is synchronous, so nothing else sees the change.
 */
export function inDevelopmentForm<Result>(warnings: string[], step: () => Result): Result {
  const [{ env }, { warn }, { stackTraceLimit }] = [process, console, Error];
  // A copy spares the real environment, which other threads read.
  process.env = developmentEnv ??= { ...env, NODE_ENV: "development" };
  console.warn = (message): void => void warnings.push(String(message).replace("[styled-foundry] ", ""));
  Error.stackTraceLimit = STACK_FRAMES;
  try {
    return step();
  } finally {
    process.env = env;
    console.warn = warn;
    Error.stackTraceLimit = stackTraceLimit;
  }
}
