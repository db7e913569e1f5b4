import type { Args } from "@storybook/react-vite";

interface WithArgs {
  args: Args;
  initialArgs: Args;
}

// Storybook may copy an object or wrap a function, so only plain values tell of an edit.
const isPlain = (value: unknown) => Object(value) !== value;

const isEdited = ({ args, initialArgs }: WithArgs) =>
  Object.keys({ ...initialArgs, ...args }).some(
    (name) => isPlain(initialArgs[name]) && args[name] !== initialArgs[name],
  );

/** A play describes the story's own args, so it stands aside once a reader changes a control. */
export const unlessEdited =
  <Context extends WithArgs>(play: (context: Context) => Promise<void>) =>
  async (context: Context) => {
    if (!isEdited(context)) await play(context);
  };
