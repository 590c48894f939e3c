interface Store<Key, Item> {
  get(key: Key): Item | undefined;
  set(key: Key, item: Item): unknown;
}

/** What a map has under a key, made and put there if this is the first time. */
export function getOrInsert<Key, Item>(map: Store<Key, Item>, key: Key, make: () => NoInfer<Item>): Item {
  let item = map.get(key);
  if (item === undefined) {
    item = make();
    map.set(key, item);
  }
  return item;
}
