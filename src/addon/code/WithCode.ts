import { emitTransformCode, useEffect } from "storybook/preview-api";
import { sanitize, storyNameFromExport } from "storybook/internal/csf";
import type { StoryContext } from "storybook/internal/types";
import { factsFor, type StoryCode, type StoryFacts } from "../facts/storyFacts";
import { printComponent, printJsx } from "./printJsx";

// A docs page may show one story twice: with the reader's controls, and as it starts.
const byArgs = new WeakMap<object, string>();
const latest = new Map<string, string>();

/** A story's code, over that of its meta. */
function codeOf(id: string, { stories }: StoryFacts): StoryCode {
  const name = Object.keys(stories).find((each) => id.endsWith(`--${sanitize(storyNameFromExport(each))}`));
  const [meta, own] = [stories.default, stories[name ?? ""]];
  return {
    functions: { ...meta?.functions, ...own?.functions },
    withHooks: own?.withHooks === undefined ? meta?.withHooks : own.withHooks,
  };
}

/** A decorator that prints what its story draws, each time that it does. */
export function WithCode(story: () => unknown, context: StoryContext): unknown {
  const facts = factsFor(context.parameters);
  const isShown = facts && context.parameters.docs?.source?.code === undefined;
  // The story's hooks may run only while it renders.
  const drawn =
    isShown && (context.originalStoryFn as (...given: unknown[]) => unknown)(context.args, context);
  useEffect(() => {
    if (!isShown) return;
    const own = codeOf(context.id, facts);
    const code = own.withHooks
      ? printComponent(context.args, facts, own)
      : printJsx(drawn, facts, own.functions);
    if (code === byArgs.get(context.unmappedArgs)) return;
    byArgs.set(context.unmappedArgs, code);
    latest.set(context.id, code);
    void emitTransformCode(code, context);
  });
  return story();
}

/** Storybook's `transform`, which puts the printed code in the place of the story's own source. */
export function printedCode(source: string, { id, args, unmappedArgs }: StoryContext): string {
  return byArgs.get(args) ?? byArgs.get(unmappedArgs) ?? latest.get(id) ?? source;
}
