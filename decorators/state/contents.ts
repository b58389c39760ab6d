/** What an object holds, for each kind of object in which apps keep state. */

/** An object's contents at one moment. */
export interface Contents {
  /** They have changed if any of these has. */
  parts: unknown[];
  /** Whether the parts may hold state themselves. */
  isDeep: boolean;
  /** Gives the object these contents again. Absent if only a fresh page can. */
  restore?: () => void;
}

/** Objects whose state is put back elsewhere, as an i18n instance's is. */
export const ignored = new WeakSet<object>();

type Method = (...args: unknown[]) => unknown;
type Shape = Record<string, unknown>;

const has = <Name extends string>(object: object, ...methods: Name[]): object is Record<Name, Method> =>
  methods.every((name) => name in object && typeof (object as Shape)[name] === 'function');

/** Undefined for what holds no state of the app's, or is looked after elsewhere. */
export function contentsOf(object: object): Contents | undefined {
  const prototype: unknown = Object.getPrototypeOf(object);
  if (Array.isArray(object)) return ofArray(object);
  if (object instanceof Map) return ofMap(object);
  if (object instanceof Set) return ofSet(object);
  if (isOutOfScope(object)) return undefined;
  const ofLibrary = ofStore(object) ?? ofQueryClient(object) ?? ofApollo(object) ?? ofPinia(object) ?? ofRef(object);
  // An instance of a class may keep the other half of its state in private fields.
  const isPlain = prototype === Object.prototype || prototype === null || typeof object === 'function';
  return ofLibrary ?? ofProperties(object, isPlain);
}

function isOutOfScope(object: object): boolean {
  const isComponent = ['$$typeof', '__v_isVNode', 'setup', '__vccOpts'].some((mark) => mark in object);
  const isMock = '_isMockFunction' in object || has(object, 'listHandlers') || has(object, 'resolver', 'run');
  const isBuiltIn = object instanceof EventTarget || ArrayBuffer.isView(object) || Symbol.toStringTag in object;
  return isComponent || isMock || (isBuiltIn && !has(object, 'observe_')) || ignored.has(object);
}

function ofArray(array: unknown[]): Contents {
  const parts = [...array];
  return { parts, isDeep: true, restore: () => void array.splice(0, array.length, ...parts) };
}

function ofMap(map: Map<unknown, unknown>): Contents {
  const entries = [...map];
  const restore = (): void => {
    map.clear();
    for (const [key, value] of entries) map.set(key, value);
  };
  return { parts: entries.flat(), isDeep: true, restore };
}

function ofSet(set: Set<unknown>): Contents {
  const parts = [...set];
  const restore = (): void => {
    set.clear();
    for (const item of parts) set.add(item);
  };
  return { parts, isDeep: true, restore };
}

/** A getter without a setter only computes. One with a setter is how MobX holds a value. */
function ofProperties(object: object, isPlain: boolean): Contents {
  const parts: unknown[] = [];
  for (const name of Object.keys(object)) {
    const property = Object.getOwnPropertyDescriptor(object, name);
    if (property && ('value' in property || property.set)) parts.push(name, (object as Shape)[name]);
  }
  const restore = (): void => {
    const before = new Map(parts.flatMap((part, index) => (index % 2 ? [] : [[part, parts[index + 1]] as const])));
    for (const name of Object.keys(object))
      if (!before.has(name) && 'value' in (Object.getOwnPropertyDescriptor(object, name) ?? {}))
        Reflect.deleteProperty(object, name);
    for (const [name, value] of before) Reflect.set(object, name as string, value);
  };
  return { parts, isDeep: true, restore: isPlain ? restore : undefined };
}

/** zustand, Redux and their like. Redux has no `setState`, so a change to it costs a reload. */
function ofStore(store: object): Contents | undefined {
  if (!has(store, 'getState', 'subscribe')) return undefined;
  const state = store.getState();
  if (!has(store, 'setState')) return { parts: [state], isDeep: false };
  return { parts: [state], isDeep: true, restore: () => void store.setState(state, true) };
}

interface Query {
  state: unknown;
  setState(state: unknown): void;
}

interface QueryCache {
  getAll(): Query[];
  remove(query: Query): void;
}

/** TanStack Query */
function ofQueryClient(client: object): Contents | undefined {
  if (!has(client, 'getQueryCache', 'getMutationCache')) return undefined;
  const [queries, mutations] = [client.getQueryCache(), client.getMutationCache()] as [QueryCache, QueryCache];
  const states = new Map(queries.getAll().map((query) => [query, query.state]));
  const mutationsBefore = mutations.getAll();
  const restore = (): void => {
    for (const query of queries.getAll()) {
      if (!states.has(query)) queries.remove(query);
      else if (query.state !== states.get(query)) query.setState(states.get(query));
    }
    for (const mutation of mutations.getAll()) if (!mutationsBefore.includes(mutation)) mutations.remove(mutation);
  };
  const parts = [...states].flatMap(([query, state]) => [query, JSON.stringify(state)]);
  return { parts: [...parts, ...mutationsBefore], isDeep: false, restore };
}

/** A client, its cache, or a reactive variable. */
function ofApollo(object: object): Contents | undefined {
  if (has(object, 'extract', 'readQuery')) return { parts: [JSON.stringify(object.extract())], isDeep: false };
  if (typeof object !== 'function' || !has(object, 'onNextChange')) return undefined;
  const variable = object as unknown as Method;
  const value = variable();
  return { parts: [value], isDeep: true, restore: () => void variable(value) };
}

interface Pinia {
  state: { value: Shape };
  _s: Map<string, { $dispose(): void }>;
}

/** A store is made at its first use, so one that a story has made can simply go. */
function ofPinia(object: object): Contents | undefined {
  if (!has(object, 'install', 'use') || !('_s' in object)) return undefined;
  const { state, _s: stores } = object as unknown as Pinia;
  const before = [...stores.keys()];
  const restore = (): void => {
    for (const [id, store] of [...stores]) if (!before.includes(id)) store.$dispose();
  };
  return { parts: [state.value, ...before], isDeep: true, restore };
}

/** Vue's `ref`. A `computed` holds nothing of its own. */
function ofRef(object: object): Contents | undefined {
  if (!('__v_isRef' in object) || (object as Shape).__v_isRef !== true) return undefined;
  if ('effect' in object) return { parts: [], isDeep: false };
  const ref = object as Shape;
  const { value } = ref;
  return { parts: [value], isDeep: true, restore: () => void (ref.value = value) };
}
