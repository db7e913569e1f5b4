import type { ReactNode } from "react";
import { ListBox, ListBoxItem, Select, type ListBoxProps, type SelectProps } from "react-aria-components";
import { componentVariants, withAttrs, withVariants, type Variants } from "styled-foundry";

interface City {
  id: number;
  name: string;
}
declare const cities: City[];
const list = componentVariants({ size: { s: "", l: "" } });

// For one type of item, name it on the target.
const Cities = withVariants(ListBox<City>, list);
const KnownCities = withAttrs(ListBox<City>, { items: cities });
<Cities size="s" items={cities}>
  {(city) => <ListBoxItem>{city.name}</ListBoxItem>}
</Cities>;
<KnownCities>{(city) => city.name}</KnownCities>;
// @ts-expect-error these are no cities
<Cities size="s" items={[{ id: 1 }]} />;

// For any type of item, annotate the component with a generic signature.
type Styled<Props> = Omit<Props, "className"> & { className?: string } & Variants<typeof list>;

const List: <Item extends object>(props: Styled<ListBoxProps<Item>>) => ReactNode = withVariants(
  ListBox,
  list,
);
<List size="s" items={cities}>
  {(city) => <ListBoxItem>{city.name}</ListBoxItem>}
</List>;
<List size="s" items={cities}>
  {/* @ts-expect-error a city has no title */}
  {(city) => <ListBoxItem>{city.title}</ListBoxItem>}
</List>;
// @ts-expect-error the variant stays required
<List items={cities} />;

const Picker: <Item extends object, Mode extends "single" | "multiple" = "single">(
  props: Styled<SelectProps<Item, Mode>>,
) => ReactNode = withVariants(Select, list);
<Picker size="s" selectionMode="multiple" onChange={(keys) => keys.length} />;

interface RowsProps<Row> {
  rows: Row[];
  renderRow: (row: Row) => ReactNode;
  className?: string;
}
const PlainRows = <Row,>({ rows, renderRow, className }: RowsProps<Row>) => (
  <div className={className}>{rows.map(renderRow)}</div>
);
const Rows: <Row>(props: RowsProps<Row> & Variants<typeof list>) => ReactNode = withVariants(PlainRows, list);
<Rows size="l" rows={cities} renderRow={(city) => city.name} />;
// @ts-expect-error the annotation is checked, and this one lacks the variant
export const Unsized: <Row>(props: RowsProps<Row>) => ReactNode = withVariants(PlainRows, list);

// Under `as`, name the item on the target too.
const Box = withVariants("div", list);
<Box as={PlainRows<City>} size="l" rows={cities} renderRow={(city) => city.name} />;
