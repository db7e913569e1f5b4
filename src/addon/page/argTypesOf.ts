import type { ArgTypes, InputType, StoryContextForEnhancers } from "storybook/internal/types";
import { factsFor, type ComponentFacts, type PropFacts, type StoryFacts } from "../facts/storyFacts";

function argTypeOf({
  name,
  type,
  kind,
  values,
  isRequired: required,
  description,
  defaultValue,
}: PropFacts): InputType {
  const isText = type === "ReactNode";
  return {
    name,
    description,
    type: (kind === "enum"
      ? { name: kind, value: values, required }
      : { name: kind, value: type, required }) as InputType["type"],
    table: { type: { summary: type }, ...(defaultValue && { defaultValue: { summary: defaultValue } }) },
    ...(kind === "enum" && { options: values, control: { type: "select" } }),
    ...((kind === "other" || kind === "function") && { control: isText ? { type: "text" } : false }),
  };
}

const withoutBlanks = <Given extends object>(given: Given | null | undefined): Partial<Given> =>
  Object.fromEntries(
    Object.entries(given ?? {}).filter(([, value]) => value !== undefined && value !== null && value !== ""),
  ) as Partial<Given>;

/** What a story states wins. But only the compiler knows whether a wrapper has made a variant optional or responsive. */
function merged(read: InputType, stated: InputType = {}): InputType {
  const isNote = /is deprecated\./.test(stated.description ?? "");
  return {
    ...read,
    ...withoutBlanks(stated),
    description: isNote
      ? [read.description, stated.description].join(" ").trim()
      : stated.description || read.description,
    type: {
      ...(read.type as object),
      ...(typeof stated.type === "object" && stated.type),
      required: (read.type as { required: boolean }).required,
    } as InputType["type"],
    table: {
      ...read.table,
      ...withoutBlanks(stated.table),
      ...(isResponsive(read) && { type: read.table!.type }),
    },
  };
}

const isResponsive = ({ table }: InputType): boolean => !!table?.type?.summary?.startsWith("Responsive<");

/** The rows of one component's table. A variant's default and its deprecated values come from the component itself. */
export function argTypesOf(
  { name, props }: ComponentFacts,
  { components, variantArgTypes }: StoryFacts,
): ArgTypes {
  const component = components[name] as { variantKeys?: unknown } | undefined;
  const variants: ArgTypes = component?.variantKeys ? variantArgTypes(component as never) : {};
  return Object.fromEntries(props.map((prop) => [prop.name, merged(argTypeOf(prop), variants[prop.name])]));
}

/** What a story states itself. Storybook has put what its own docgen read in the same object. */
function withoutDocgen(argType: InputType = {}, read: InputType = {}): InputType {
  const isStated = (one: unknown, other: unknown): boolean => JSON.stringify(one) !== JSON.stringify(other);
  const stated = (all: object = {}, others: Record<string, unknown> = {}): Record<string, unknown> =>
    Object.fromEntries(Object.entries(all).filter(([key, value]) => isStated(value, others[key])));
  return { ...stated(argType, read), table: stated(argType.table, read.table) };
}

/** Puts each table where Storybook's own blocks look for one, so that `subcomponents` and `ArgTypes` show it too. */
function shareWithBlocks(facts: StoryFacts): void {
  for (const component of [facts.subject!.main, ...facts.subject!.parts]) {
    const props = Object.entries(argTypesOf(component, facts)).map(([name, { description, type, table }]) => {
      const { required } = type as { required: boolean };
      const defaultValue = table?.defaultValue && { value: table.defaultValue.summary };
      return [name, { description, required, tsType: { name: table!.type!.summary }, defaultValue }];
    });
    const value = { description: component.description, props: Object.fromEntries(props) };
    Reflect.set(Object(facts.components[component.name]), "__docgenInfo", value);
  }
}

/** Fills in a story's `argTypes`. */
export function withAllProps({
  parameters,
  argTypes,
  initialArgs,
  component,
}: StoryContextForEnhancers): ArgTypes {
  const facts = factsFor(parameters);
  const main = facts?.subject?.main;
  if (!main || facts.components[main.name] !== component) return argTypes;
  const fromDocgen: ArgTypes = parameters.docs?.extractArgTypes?.(component) ?? {};
  shareWithBlocks(facts);
  const rows = Object.entries(argTypesOf(main, facts)).map(([name, read]) => {
    // A text field can't edit elements.
    const holdsElements = read.table?.type?.summary === "ReactNode" && typeof initialArgs[name] === "object";
    const isLeftToStory = name === "children" && initialArgs[name] === undefined;
    return [
      name,
      merged(
        holdsElements || isLeftToStory ? { ...read, control: false } : read,
        withoutDocgen(argTypes[name], fromDocgen[name]),
      ),
    ];
  });
  return {
    ...Object.fromEntries(rows),
    ...Object.fromEntries(
      Object.entries(argTypes).filter(([name]) => !main.props.some((prop) => prop.name === name)),
    ),
  };
}
