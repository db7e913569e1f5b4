import { addLastAttrs } from "../../bridge/lastAttrs";
import { fail } from "../../messages/fail";
import type { Props } from "../../styles/pieces";
import type { ClassesOf } from "../../variants/mixin/extracted";
import { withExtend, type MixinMembers } from "../../variants/mixin/mixinMembers";
import { classChooser } from "./classChooser";
import { membersOfTable } from "./plainMixin";
import { NEWEST_FORMAT, type Reader, type Table } from "./table";
import { watchTheme } from "./watchTheme";

function refuseUse(source: string, use: string): () => never {
  return () =>
    fail(
      "extractStyles",
      `${source} is extracted, so it can't be ${use} here. Move this code into a *.styles.ts module that is built with it. ` +
        "Elsewhere, pass it to withVariants, createSlots or classNames.",
    );
}

/**
 * Makes a mixin from its table of class names. Only the code that `extractStyles` generates calls this.
 *
 * @see The manual: docs/extraction.md#the-generated-code
 */
export function extractedMixin(table: Table, ...readers: Reader[]): object {
  const { format, source = "a mixin" } = table;
  if (!(format <= NEWEST_FORMAT))
    fail("extractStyles", `${source} was built in format ${format}. Update styled-foundry to read it.`);

  // A page pays to index only the mixins that it renders.
  let choose: ((props: Props) => string) | undefined;
  const classNames = (props: Props): string => (choose ??= classChooser(table, readers))(props);

  function addClasses(component: object, given: ClassesOf): void {
    const classes = process.env.NODE_ENV !== "production" ? watchTheme(table, given) : given;
    addLastAttrs(component, (props: Props) => ({ className: classes(props) }));
  }

  const mixin = Object.assign(refuseUse(source, "interpolated"), {
    extend: refuseUse(source, "extended"),
    ...membersOfTable(table),
  });
  return Object.defineProperties(mixin, {
    "~classNames": { value: classNames },
    "~addClasses": { value: addClasses },
    "~form": { value: [table, ...readers] },
  });
}

/**
 * Makes a family from its extracted mixins. Only the code that `extractStyles` generates calls this.
 *
 * @see The manual: docs/extraction.md#the-generated-code
 */
export function extractedFamily(source: string, mixins: object): object {
  return withExtend(mixins as Record<string, MixinMembers>, refuseUse(source, "extended"));
}
