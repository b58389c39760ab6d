/**
 * State that stories share through modules. The build has each of the app's functions name the shared values that it
 * uses. We note what those hold when a story first names them, and put that back when it ends.
 */
import type { Probes, Variable } from '../shared/hooks.ts';
import { hashOf } from '../shared/hash.ts';
import { dates } from '../shared/scope.ts';
import { contentsOf, type Contents } from './contents.ts';
import { ownListener, watchOwnListeners, type Listening } from './listeners.ts';

export interface Changes {
  /** A label for each shared value that had changed. */
  traces: string[];
  /** Some of that could not be undone. */
  isSpoiled: boolean;
}

interface Noted {
  contents: Contents;
  /** The probe or the label through which it was found. */
  source: unknown;
  /** No class instance lies on the path to it, as in `settings.user.name`, so no private field can depend on it. */
  isRestorable: boolean;
}

/** No more objects than this are noted for one value. State is seldom as large, and data need not be watched. */
const MAX_OBJECTS = 5000;

/** One stretch of time: a story's mount, or the import of its file. */
class Watch {
  readonly listeners: Listening[] = [];
  isSpoiled = false;
  /** A lazy module has run, and will not run again for the next story. */
  hasRunModule = false;
  private readonly objects = new Map<object, Noted | undefined>();
  private readonly variables = new Map<unknown, { variable: Variable; value: unknown }>();

  has(value: unknown): boolean {
    return this.objects.has(value as object);
  }

  noteValue(root: unknown, source: unknown): void {
    if (!isObject(root) || this.objects.has(root)) return;
    const queue: [object, boolean][] = [[root, true]];
    for (const [object, isBelowPlain] of queue) {
      if (this.objects.has(object)) continue;
      const contents = safely(() => contentsOf(object));
      const isRestorable = isBelowPlain && contents?.restore !== undefined;
      this.objects.set(object, contents && { contents, source, isRestorable });
      if (!contents?.isDeep) continue;
      for (const part of contents.parts)
        if (isObject(part) && queue.length < MAX_OBJECTS) queue.push([part, isRestorable]);
    }
  }

  noteVariable(variable: Variable, key: unknown = variable[0]): void {
    if (!this.variables.has(key)) safely(() => this.variables.set(key, { variable, value: variable[1]() }));
  }

  /** Each change, with how to undo it if that can be done. */
  changes(): { label: string; undo?: () => unknown }[] {
    const objects = [...this.objects].flatMap(([object, noted]) => {
      if (!noted || isCurrent(object, noted.contents)) return [];
      const undo = noted.isRestorable ? noted.contents.restore : undefined;
      return { label: `state ${hashOf(String(noted.source))}`, undo };
    });
    const variables = [...this.variables.values()].flatMap(({ variable: [id, get, set], value }) =>
      Object.is(get(), value) ? [] : { label: `variable ${id}`, undo: () => set(value) },
    );
    const listeners = this.listeners.map(({ target, type, listener, capture, isFleeting }) => ({
      label: isFleeting ? '' : `listener ${type}`,
      undo: () => target.removeEventListener(type, listener, capture),
    }));
    return [...objects, ...variables, ...listeners];
  }
}

const isObject = (value: unknown): value is object => Object(value) === value;

function isCurrent(object: object, { parts }: Contents): boolean {
  const now = safely(() => contentsOf(object))?.parts ?? parts;
  return now.length === parts.length && now.every((part, index) => Object.is(part, parts[index]));
}

/** A variable may not be initialised yet, and a proxy may refuse to be looked into. */
function safely<Result>(read: () => Result): Result | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

class SharedState {
  private watch: Watch | undefined;
  private isInStory = false;
  /** What functions made while modules were imported, and hold in their closures. */
  private readonly kept: { values: () => unknown[]; variables: Variable[] }[] = [];

  readonly hooks: Probes = {
    uses: (values, variables = []) => {
      const { watch } = this;
      if (!watch) return;
      for (const value of safely(values) ?? []) {
        dates().wereUsed ||= value === Date;
        watch.noteValue(value, values);
      }
      for (const variable of variables) watch.noteVariable(variable);
    },
    runs: (values, variables) => {
      if (this.watch) this.watch.hasRunModule = true;
      this.hooks.uses(values, variables);
    },
    keeps: (values, variables = []) => {
      if (!this.isInStory && this.kept.length < MAX_OBJECTS) this.kept.push({ values, variables });
    },
    ownListener,
  };

  install(): void {
    watchOwnListeners(() => this.watch?.listeners);
  }

  /** Has a change to the value be seen, if it comes after this. */
  note(value: unknown, label: string): void {
    this.watch?.noteValue(value, label);
  }

  isNoted(value: unknown): boolean {
    return this.watch?.has(value) ?? false;
  }

  /** For a write to what we cannot look into. */
  spoil(): void {
    if (this.watch) this.watch.isSpoiled = true;
  }

  /** Whether importing a story's file has changed what was there before. Its stories need that, so it stays. */
  async isChangedBy(loading: Promise<unknown>): Promise<boolean> {
    const watch = this.begin();
    await loading.finally(() => (this.watch = undefined));
    return watch.isSpoiled || watch.changes().some(({ label }) => label);
  }

  beginStory(): void {
    this.begin();
    this.isInStory = true;
  }

  /** Puts back what the story has changed. */
  endStory(): Changes {
    const { watch } = this;
    this.watch = undefined;
    this.isInStory = false;
    const changes = watch?.changes() ?? [];
    const traces = [...new Set(changes.map(({ label }) => label).filter(Boolean))];
    const isUndone = ({ undo }: (typeof changes)[number]): boolean => safely(() => undo && (undo(), true)) ?? false;
    // Undoing only some changes could leave a library inconsistent, such as a cache without its index.
    const isBeyondRepair =
      watch?.isSpoiled || (watch?.hasRunModule && traces.length > 0) || changes.some(({ undo }) => !undo);
    return { traces, isSpoiled: Boolean(isBeyondRepair) || !changes.every(isUndone) };
  }

  private begin(): Watch {
    const watch = (this.watch = new Watch());
    for (const { values, variables } of this.kept) {
      for (const value of safely(values) ?? []) watch.noteValue(value, values);
      // Each call of the function has a variable of its own.
      for (const variable of variables) watch.noteVariable(variable, variable);
    }
    return watch;
  }
}

export const sharedState = new SharedState();
