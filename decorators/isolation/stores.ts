/** Redux stores that stories share. A store offers itself to Redux DevTools as it is made, and we answer in their place. */

type State = Record<string, unknown> | undefined;
type Reducer = (state: State, action: { type: unknown; state?: State }) => State;
type CreateStore = (reducer: Reducer, ...rest: unknown[]) => Store;
type Enhancer = (create: CreateStore) => CreateStore;

interface Store {
  getState(): State;
  dispatch(action: Parameters<Reducer>[1]): unknown;
  replaceReducer(reducer: Reducer): void;
}

const RESTORE = '@@story-context/RESTORE';

/** Held weakly, because most stories make a store of their own. Each lives as long as its `replaceReducer`. */
const stores = new Set<WeakRef<Store>>();

export function watchStores(): void {
  const compose = (...enhancers: Enhancer[]): Enhancer =>
    enhancers.reduceRight((inner, outer) => (create) => outer(inner(create)), restorable);
  // It is called with the enhancers, or first with options.
  const composeWithDevTools = (...args: unknown[]): unknown =>
    typeof args[0] === 'object' ? compose : compose(...(args as Enhancer[]));
  Reflect.set(window, '__REDUX_DEVTOOLS_EXTENSION_COMPOSE__', composeWithDevTools);
}

/** The result gives each store the state that it has now, and returns a label for each slice that had changed. */
export function rememberStores(): () => string[] {
  for (const reference of stores) if (!reference.deref()) stores.delete(reference);
  const remembered = [...stores]
    .flatMap((reference) => reference.deref() ?? [])
    .map((store) => [store, store.getState()] as const);
  return () =>
    remembered.flatMap(([store, state]) => {
      const left = store.getState();
      if (left === state) return [];
      store.dispatch({ type: RESTORE, state });
      const slices = Object.keys({ ...left }).filter((slice) => left?.[slice] !== state?.[slice]);
      return ['store', ...slices.map((slice) => `store ${slice}`)];
    });
}

/** It lies inside all others, so no middleware sees a state being restored. */
const restorable: Enhancer =
  (create) =>
  (reducer, ...rest) => {
    const store = create(restoring(reducer), ...rest);
    stores.add(new WeakRef(store));
    return { ...store, replaceReducer: (next) => store.replaceReducer(restoring(next)) };
  };

/** The reducer still runs, since it may have gained a slice meanwhile. */
const restoring =
  (reducer: Reducer): Reducer =>
  (state, action) =>
    reducer(action.type === RESTORE ? action.state : state, action);
