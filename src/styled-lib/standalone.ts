import { createConditions, is as predicates } from "./helpers/conditions";
import type {
  CondHelper,
  IsHelper,
  LogicHelper,
  MatchHelper,
  PropHelper,
  UnitHelper,
} from "./helpers/helperTypes";
import { createProp } from "./helpers/prop";
import { DEFAULT_OPTIONS } from "./syntax/options";
import { createUnit } from "./values/lengths";

// These need no theme, so they also stand alone, with the default options.
const conditions = createConditions(DEFAULT_OPTIONS.OPERATORS);

/**
 * Reads a prop as text, with an optional unit after a `|`.
 *
 * @example
 * ```ts
 * import { prop } from "styled-foundry/styled-lib";
 *
 * export const gap = prop("gap|px")({ gap: 4 }); // "4px"
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const prop = createProp(DEFAULT_OPTIONS.OPERATORS) as PropHelper;
/**
 * Adds a unit to a bare number.
 *
 * @example
 * ```ts
 * import { prop, unit } from "styled-foundry/styled-lib";
 *
 * export const gap = unit(prop("gap"), "em")({ gap: 4 }); // "4em"
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const unit = createUnit(DEFAULT_OPTIONS) as UnitHelper;
/**
 * Makes a condition on the props from an expression.
 *
 * @example
 * ```ts
 * import { match } from "styled-foundry/styled-lib";
 *
 * export const isLong = match("count > 8")({ count: 9 }); // true
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const match = conditions.match as MatchHelper;
/**
 * Has a function for each comparison, such as `is.eq` and `is.gt`. Each makes a condition on the props.
 *
 * @example
 * ```ts
 * import { is } from "styled-foundry/styled-lib";
 *
 * export const isLong = is.gt("count", 8)({ count: 9 }); // true
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const is = predicates as IsHelper;
/**
 * Makes a condition that holds where any of the given conditions does.
 *
 * @example
 * ```ts
 * import { is, or } from "styled-foundry/styled-lib";
 *
 * export const isQuiet = or("ghost", is.eq("size", "small"))({ size: "small" }); // true
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const or = conditions.or as LogicHelper;
/**
 * Makes a condition that holds where all of the given conditions do.
 *
 * @example
 * ```ts
 * import { and } from "styled-foundry/styled-lib";
 *
 * export const isActive = and("open", "!disabled")({ open: true, disabled: true }); // false
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const and = conditions.and as LogicHelper;
/**
 * Chooses between two values by a condition on the props.
 *
 * @example
 * ```tsx
 * import { styled } from "styled-foundry";
 * import { cond } from "styled-foundry/styled-lib";
 *
 * const Field = styled.input<{ $wide?: boolean }>`
 *   width: ${cond({ if: "$wide", then: "100%", else: "auto" })};
 * `;
 *
 * export default () => <Field $wide />; // width: 100%;
 * ```
 *
 * @see The manual: docs/styled-lib.md#helpers
 */
export const cond = conditions.cond as CondHelper;
