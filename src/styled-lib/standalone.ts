import { createConditions, is as predicates } from "./helpers/conditions";
import { createUnit } from "./values/lengths";
import { DEFAULT_OPTIONS } from "./syntax/options";
import { createProp } from "./helpers/prop";
import type {
  CondHelper,
  IsHelper,
  LogicHelper,
  MatchHelper,
  PropHelper,
  UnitHelper,
} from "./helpers/helperTypes";

// These need no theme, so they also stand alone, with the default options.
const conditions = createConditions(DEFAULT_OPTIONS.OPERATORS);

/** A prop as text: `prop("gap|px")` gives `4px` for `gap={4}`. */
export const prop = createProp(DEFAULT_OPTIONS.OPERATORS) as PropHelper;
/** Gives a bare number a unit: `unit(prop("gap"), "em")` gives `4em` for `gap={4}`. */
export const unit = createUnit(DEFAULT_OPTIONS) as UnitHelper;
/** A predicate from an expression: `match("count > 8")`. */
export const match = conditions.match as MatchHelper;
/** Predicates as functions: `is.gt("count", 8)`. */
export const is = predicates as IsHelper;
/** Holds where any condition does: `or("ghost", is.eq("size", "small"))`. */
export const or = conditions.or as LogicHelper;
/** Holds where every condition does: `and("open", "!disabled")`. */
export const and = conditions.and as LogicHelper;
/** Chooses between two values: `cond({ if: "wide", then: "100%", else: "auto" })`. */
export const cond = conditions.cond as CondHelper;
