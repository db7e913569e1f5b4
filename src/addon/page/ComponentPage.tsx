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
import { Fragment, type ComponentProps, type ReactElement } from "react";
import { factsFor, type StoryFacts } from "../facts/storyFacts";
import { argTypesOf } from "./argTypesOf";

type Rows = Extract<ComponentProps<typeof PureArgsTable>, { rows: unknown }>["rows"];

function Parts({ facts }: { facts: StoryFacts }): ReactElement {
  return (
    <>
      <Heading>Parts</Heading>
      {facts.subject!.parts.map((part) => (
        <Fragment key={part.name}>
          <Subheading>{part.name}</Subheading>
          {part.description && <Markdown>{part.description}</Markdown>}
          {part.props.length > 0 && <PureArgsTable rows={argTypesOf(part, facts) as Rows} />}
        </Fragment>
      ))}
    </>
  );
}

/** Storybook's own page, with the component's comment and its parts. It shows the first story only once. */
export function ComponentPage(): ReactElement {
  const { preparedMeta, csfFile } = useOf("meta", ["meta"]);
  const { parameters } = preparedMeta;
  const facts = factsFor(parameters);
  const { description, main, parts = [] } = facts?.subject ?? {};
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
      {parts.length > 0 && <Parts facts={facts!} />}
    </>
  );
}
