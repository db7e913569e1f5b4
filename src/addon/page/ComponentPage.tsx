import {
  Controls,
  Description,
  Heading,
  Markdown,
  Primary,
  PureArgsTable,
  Stories,
  Subheading,
  Subtitle,
  Title,
  useOf,
} from "@storybook/addon-docs/blocks";
import { type ComponentProps, type ReactElement } from "react";
import { factsFor, type ComponentFacts, type PropFacts, type StoryFacts } from "../facts/storyFacts";
import { argTypesOf } from "./argTypesOf";

type Rows = Extract<ComponentProps<typeof PureArgsTable>, { rows: unknown }>["rows"];

/** A part's own props. Those that the main component has too are only named, since every part takes the family's variants. */
function Part({ part, facts }: { part: ComponentFacts; facts: StoryFacts }): ReactElement {
  const { main } = facts.subject!;
  const isShared = ({ name, type, isRequired }: PropFacts): boolean =>
    !isRequired && main.props.some((each) => each.name === name && each.type === type);
  const own = part.props.filter((prop) => !isShared(prop));
  const shared = part.props.filter(isShared).map(({ name }) => `\`${name}\``);
  const also = shared.length
    ? `Like \`${main.name}\`, it takes ${new Intl.ListFormat("en").format(shared)}.`
    : "";
  return (
    <>
      <Subheading>{part.name}</Subheading>
      <Markdown>{[part.description, also].join(" ")}</Markdown>
      {own.length > 0 && <PureArgsTable rows={argTypesOf({ ...part, props: own }, facts) as Rows} />}
    </>
  );
}

/** Storybook's own page, with the component's comment and its parts. It shows the first story only once. */
export function ComponentPage(): ReactElement {
  const { preparedMeta, csfFile } = useOf("meta", ["meta"]);
  const { parameters } = preparedMeta;
  const facts = factsFor(parameters);
  const { description, main, parts: all = [] } = facts?.subject ?? {};
  // Storybook's own table has a tab for each of these.
  const inTabs: unknown[] = Object.values(preparedMeta.subcomponents ?? {});
  const parts = all.filter(({ name }) => !inTabs.includes(facts!.components[name]));
  const hasMore =
    Object.values(csfFile.stories).filter(({ tags }) => !tags?.includes("!autodocs")).length > 1;
  return (
    <>
      <Title />
      <Subtitle />
      {description && !parameters.docs?.description?.component ? (
        <Markdown>{description}</Markdown>
      ) : (
        <Description of="meta" />
      )}
      <Primary />
      {main && <Heading>{parts.length ? `Props of ${main.name}` : "Props"}</Heading>}
      {(main ?? Object.keys(preparedMeta.argTypes).length > 0) && <Controls />}
      {hasMore && <Stories includePrimary={false} />}
      {parts.length > 0 && <Heading>Parts</Heading>}
      {parts.map((part) => (
        <Part key={part.name} part={part} facts={facts!} />
      ))}
    </>
  );
}
