import type { Branding } from "acme-components";

const CUSTOMERS = new Map<string, Branding & { name: string }>([
  ["sunny", { name: "Sunny Travel", color: "#ffd60a", radius: 18, font: "Georgia" }],
  ["harbour", { name: "Harbour Bank", color: "navy", radius: 0, font: "O'Reilly Sans" }],
  // A row that nobody checked still gives a working page.
  ["careless", { name: "Careless & Co", color: "banana", radius: "huge", font: null }],
]);

/** This stands in for a query of a database. */
export async function findCustomer(id: string) {
  return CUSTOMERS.get(id);
}
