type Store<Key, Value> = Pick<Map<Key, Value>, 'get' | 'has'> & { set(key: Key, value: Value): unknown };

export function memoized<Key, Value>(
  compute: (key: Key) => Value,
  known: Store<Key, Value> = new Map<Key, Value>(),
): (key: Key) => Value {
  return (key) => {
    let value = known.get(key);
    if (value === undefined && !known.has(key)) known.set(key, (value = compute(key)));
    return value as Value;
  };
}

/** For a function that outlives its arguments. */
export const memoizedWeakly = <Key extends object, Value>(compute: (key: Key) => Value): ((key: Key) => Value) =>
  memoized(compute, new WeakMap<Key, Value>());
