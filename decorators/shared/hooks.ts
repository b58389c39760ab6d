import type { Variation } from '../protocol/index.ts';

/** What the decorator sees of a story. */
export interface RenderedStory {
  id: string;
  args: unknown;
  loaded: unknown;
  parameters: { i18n?: unknown };
}

export interface CustomMessage {
  namespace: string;
  key: string;
  /** The text as it will be shown, with its values filled in. */
  text: string;
  /** The values, which `describe` quotes as examples. */
  values?: Record<string, unknown>;
}

export type Variable = [id: string, get: () => unknown, set: (value: unknown) => unknown];

/** What the build's probes call. Only a page that is reused needs them. */
export interface Probes {
  /** A function is about to use these values from outside it, and to assign to these variables. */
  uses(values: () => unknown[], variables?: Variable[]): void;
  /** The same, for a statement that runs as its module is imported. */
  runs(values: () => unknown[], variables?: Variable[]): void;
  /** A function has local variables that its inner functions may go on using. */
  keeps(values: () => unknown[], variables?: Variable[]): void;
  /** Takes what the app's own code passes to `addEventListener`, and returns it. */
  ownListener<Listener>(this: void, listener: Listener): Listener;
}

/** How code in the app's bundle reaches the runtime that the command puts into the page. */
export interface Hooks extends Partial<Probes> {
  /** Starts recording an i18next or Lingui instance. Anything else is ignored. */
  record(instance: unknown): void;
  /** Takes one of a library's functions, and returns what is to be called instead. */
  wrap: (name: string, original: unknown) => unknown;
  recordMessage(message: CustomMessage): string;
  /** In the catalog page, these take an object that may be a catalog, and a function that is one message. */
  adopt?<Tree>(this: void, tree: Tree): Tree;
  adoptFunction?(this: void, key: string, compiled: (...args: unknown[]) => unknown): unknown;
  /** Takes what Mock Service Worker's `setupWorker` returned. */
  watchMocks?(worker: unknown): void;
  storyRenders(story: RenderedStory): void;
  /** Takes the id that the build gave to a component. */
  componentRenders?(counter: string): void;
  captureContext?(name: string): Promise<void> | undefined;
  /** For a page of an app, before its own code runs. */
  vary?(variation: Variation): void;
}

declare global {
  /** Exists only while `story-context` drives the page. Everywhere else the addon does nothing. */
  var __STORY_CONTEXT__: Hooks | undefined;
}

/**
 * Asks for a further picture from inside a `play` function. Does nothing in ordinary Storybook.
 * @param name Tells this frame from the story's others, in its folder and screenshot names.
 */
export async function captureContext(name: string): Promise<void> {
  await globalThis.__STORY_CONTEXT__?.captureContext?.(name);
}

/**
 * Records a message of any i18n library, and returns the text to show.
 * Show the returned text rather than your own: it is how equal texts are told apart.
 */
export function recordMessage(message: CustomMessage): string {
  return globalThis.__STORY_CONTEXT__?.recordMessage(message) ?? message.text;
}

/** Records an i18next or Lingui instance in an app that is not built with one of our plugins. */
export function recordInstance(instance: object): void {
  globalThis.__STORY_CONTEXT__?.record(instance);
}
