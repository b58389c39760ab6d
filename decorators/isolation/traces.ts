/** What a story can leave behind in the page, and how to take it away again. */
import { drawsSomething } from '../layout/paint.ts';
import { liveInstances, type Instance, type Memory } from '../recorders/instances.ts';
import { childrenOf, isContent, isElement, isText } from '../text/dom.ts';
import { probeSheets } from '../visibility/probes.ts';
import { areSame, mocks } from './mocks.ts';

type Entries = Record<string, string>;

interface Trace {
  read(): Entries;
  restore(state: Entries): void;
}

const isStorybookClass = (name: string): boolean => name.startsWith('sb-');

function attributesOf(find: () => Element | null): Trace {
  const read = (): Entries => {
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

function contentsOf(storage: () => Storage): Trace {
  return {
    read: () => ({ ...storage() }),
    restore(state) {
      storage().clear();
      for (const [key, value] of Object.entries(state)) storage().setItem(key, value);
    },
  };
}

const cookies: Trace = {
  read() {
    const all = document.cookie.split('; ').filter(Boolean);
    return Object.fromEntries(all.map((cookie) => [cookie.replace(/=.*/s, ''), cookie]));
  },
  restore(state) {
    for (const cookie of Object.values(this.read())) document.cookie = `${cookie}; max-age=0; path=/`;
    for (const cookie of Object.values(state)) document.cookie = `${cookie}; path=/`;
  },
};

const address: Trace = {
  read: () => ({ path: location.pathname, hash: location.hash }),
  restore: ({ path, hash }) => history.replaceState(null, '', `${path}${location.search}${hash}`),
};

const TRACES = Object.entries({
  html: attributesOf(() => document.documentElement),
  body: attributesOf(() => document.body),
  root: attributesOf(() => document.getElementById('storybook-root')),
  localStorage: contentsOf(() => localStorage),
  sessionStorage: contentsOf(() => sessionStorage),
  cookies,
  address,
});

/** Values do not count, as many are random. Each class does, as each may have its own owner. */
function namesOfChanges(before: Entries, after: Entries): string[] {
  const changed = Object.keys({ ...before, ...after }).filter((name) => before[name] !== after[name]);
  return changed.map((name) => (name === 'class' ? `class ${after[name]}` : name));
}

/** How each instance was when it was first seen. */
const firstSeen = new WeakMap<Instance, Memory>();

function rememberLanguages(): void {
  for (const instance of liveInstances()) {
    const memory = firstSeen.get(instance) ?? instance.remember();
    if (memory) firstSeen.set(instance, memory);
  }
}

export class Snapshot {
  private readonly states = TRACES.map(([label, trace]) => ({ label, trace, state: trace.read() }));
  /** What cannot be put back: a library may keep using the container that it added to the body. */
  readonly leftovers = readLeftovers();
  private readonly handlers = mocks.handlers;

  constructor() {
    rememberLanguages();
  }

  get isCurrent(): boolean {
    return (
      this.states.every(({ trace, state }) => namesOfChanges(state, trace.read()).length === 0) &&
      this.leftovers === readLeftovers() &&
      areSame(this.handlers.flat(), mocks.handlers.flat())
    );
  }

  /** Puts the page back as it was, and returns a label for each thing that had changed. */
  async restore(): Promise<string[]> {
    rememberLanguages();
    const changes: string[] = [];
    for (const instance of liveInstances()) {
      const [first, now] = [firstSeen.get(instance), instance.remember()];
      if (!first || now?.state === first.state) continue;
      changes.push(`language ${now?.state}`);
      await first.restore();
    }
    for (const { label, trace, state } of this.states) {
      const names = namesOfChanges(state, trace.read());
      if (names.length > 0) trace.restore(state);
      changes.push(...names.map((name) => `${label} ${name}`));
    }
    if (mocks.restoreHandlers(this.handlers)) changes.push('request handlers');
    (document.activeElement as HTMLElement | null)?.blur();
    getSelection()?.removeAllRanges();
    return changes;
  }
}

/** Whatever stands in the body beside the story and could show. An empty portal container cannot. */
export function readLeftovers(): string {
  const contentOf = (node: Node): string => {
    if (!isElement(node)) return isText(node) ? node.data.trim() : '';
    if (!isContent(node)) return '';
    return (isNoticeable(node) ? `<${node.localName}>` : '') + childrenOf(node).map(contentOf).join('');
  };
  const root = document.getElementById('storybook-root');
  const nodes = [...document.body.childNodes].filter((node) => node !== root);
  const sheets = document.adoptedStyleSheets.filter((sheet) => !probeSheets.has(sheet));
  return `${sheets.length} ${nodes.map(contentOf).join('')}`;
}

function isNoticeable(element: Element): boolean {
  const { width, height } = element.getBoundingClientRect();
  if (width <= 1 || height <= 1) return false;
  const style = getComputedStyle(element);
  const hasGeneratedContent = ['::before', '::after'].some(
    (part) => getComputedStyle(element, part).content !== 'none',
  );
  return style.position !== 'fixed' || drawsSomething(style, element.localName) || hasGeneratedContent;
}
