/** A part of a docs page, from one heading to the next. Storybook's own search reads `id` and `title`. */
export interface Section {
  id: string;
  title: string;
  text?: string;
}

/** The manager sends this to the preview whenever its address may name another section. */
export const LOCATED = "styled-foundry/located";

export interface Location {
  /** The id of the docs page. */
  page: string;
  /** The id of a heading, or nothing for the top. */
  section: string;
  /** Whether the reader came by Back or Forward. */
  isReturn: boolean;
}
