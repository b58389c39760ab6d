/** What a story can leave behind in the page, and how to take it away again. */
import { liveInstances, type Instance } from '../recorders/instances.ts';
import { childrenOf, isContent, isElement, isText } from '../text/dom.ts';

interface Trace<State = unknown> {
  read(): State;
  restore(state: State): void;
}

const isStorybookClass = (name: string): boolean => name.startsWith('sb-');

function attributesOf(find: () => Element | null): Trace<Record<string, string>> {
  const read = (): Record<string, string> => {
    const element = find();
    const attributes = [...(element?.attributes ?? [])].map(({ name, value }) => [name, value] as const);
    const classes = [...(element?.classList ?? [])].filter((name) => !isStorybookClass(name)).join(' ');
    // Storybook shows and hides its root, and keeps its own account of the body's classes.
    const all = Object.entries({ ...Object.fromEntries(attributes), class: classes });
    return Object.fromEntries(
      all.filter(([name, value]) => name !== 'hidden' && (value || !/^(class|style)$/.test(name))),
    );
  };
  return {
    read,
    restore(state) {
      const element = find();
      if (!element) return;
      const storybooks = [...element.classList].filter(isStorybookClass);
      for (const name of Object.keys(read())) element.removeAttribute(name);
      for (const [name, value] of Object.entries(state)) element.setAttribute(name, value);
      element.classList.add(...storybooks);
    },
  };
}

function contentsOf(storage: () => Storage): Trace<[string, string][]> {
  return {
    read: () => Object.entries<string>(storage()).sort(),
    restore(state) {
      storage().clear();
      for (const [key, value] of state) storage().setItem(key, value);
    },
  };
}

const cookies: Trace<string[]> = {
  read: () => document.cookie.split('; ').filter(Boolean),
  restore(state) {
    for (const cookie of this.read()) document.cookie = `${cookie}; max-age=0; path=/`;
    for (const cookie of state) document.cookie = `${cookie}; path=/`;
  },
};

const address: Trace<string> = {
  read: () => location.pathname + location.hash,
  restore: (state) =>
    history.replaceState(
      null,
      '',
      state.replace(/#|$/, (hash) => location.search + hash),
    ),
};

const TRACES: Trace[] = [
  attributesOf(() => document.documentElement),
  attributesOf(() => document.body),
  attributesOf(() => document.getElementById('storybook-root')),
  contentsOf(() => localStorage),
  contentsOf(() => sessionStorage),
  cookies,
  address,
];

/** The language in which each instance was first seen. */
const homeLanguages = new WeakMap<Instance, string>();

export class Snapshot {
  private readonly states = TRACES.map((trace) => trace.read());
  /** What cannot be put back: a library may keep using the container that it added to the body. */
  readonly leftovers = readLeftovers();
  private readonly restorable = JSON.stringify(this.states);

  constructor() {
    for (const instance of liveInstances()) {
      const language = instance.language();
      if (language && !homeLanguages.has(instance)) homeLanguages.set(instance, language);
    }
  }

  equals(other: Snapshot): boolean {
    return this.restorable === other.restorable && this.leftovers === other.leftovers;
  }

  /** Puts the page back as it was, and returns a description of what had changed. */
  async restore(): Promise<string> {
    const now = new Snapshot();
    const changes: unknown[] = [];
    for (const instance of liveInstances()) {
      const home = homeLanguages.get(instance);
      if (!home || instance.language() === home) continue;
      changes.push(instance.language());
      await instance.setLanguage(home);
    }
    if (changes.length > 0 || now.restorable !== this.restorable) {
      changes.push(now.restorable);
      TRACES.forEach((trace, index) => trace.restore(this.states[index]));
    }
    (document.activeElement as HTMLElement | null)?.blur();
    getSelection()?.removeAllRanges();
    return changes.length > 0 ? JSON.stringify(changes) : '';
  }
}

/** Whatever stands in the body beside the story and could show. An empty portal container cannot. */
export function readLeftovers(): string {
  const contentOf = (node: Node): string => {
    if (!isElement(node)) return isText(node) ? node.data.trim() : '';
    if (!isContent(node)) return '';
    return (takesSpace(node) ? `<${node.localName}>` : '') + childrenOf(node).map(contentOf).join('');
  };
  const root = document.getElementById('storybook-root');
  const nodes = [...document.body.childNodes].filter((node) => node !== root);
  return `${document.adoptedStyleSheets.length} ${nodes.map(contentOf).join('')}`;
}

function takesSpace(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  return width > 1 && height > 1;
}
