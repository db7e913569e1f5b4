import { NotStatic } from "../../sheet/read/NotStatic";
import { isSourceError } from "../../syntax/sourceError";

/** A file that can't be read or run here may be no part of the app. If it is, its own build says what is wrong. */
export function orNone<Item>(step: () => Item[]): Item[] {
  try {
    return step();
  } catch (error) {
    if (error instanceof NotStatic || isSourceError(error)) return [];
    throw error;
  }
}
