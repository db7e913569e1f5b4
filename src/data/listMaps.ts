/** Adds a value to the list of its key. */
export function addTo<Key, Value>(lists: Map<Key, Value[]>, key: Key, value: Value): void {
  const list = lists.get(key);
  if (list) list.push(value);
  else lists.set(key, [value]);
}

/** Some items, and then all that they lead to. */
export function reach<Item>(starts: Iterable<Item>, links: Map<Item, Item[]>): Set<Item> {
  const reached = new Set(starts);
  for (const item of reached) links.get(item)?.forEach((next) => reached.add(next));
  return reached;
}
