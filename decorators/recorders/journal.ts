import { keyOf, type LibraryLookup, type Lookup, type Resolution } from '../protocol/index.ts';
import { BLANK, hasMark, SOLID, withMark, withoutMarks, type Alphabet } from './marks.ts';

const MAX_VALUE_LENGTH = 200;

/** One key gives several texts when it is resolved with different values. */
export const identityOf = (message: Resolution): string => `${keyOf(message)}\0${message.text}`;

/** The values that can be quoted as text. Elements, functions and objects cannot, and a getter is not ours to call. */
export function describeValues(
  values: unknown,
  isValue: (name: string) => boolean = () => true,
): Record<string, string> {
  const quotable: Record<string, string> = {};
  for (const name of Object.getOwnPropertyNames(values ?? {})) {
    const value: unknown = Object.getOwnPropertyDescriptor(values, name)?.value;
    const text = value instanceof Date ? value.toJSON() : typeof value === 'number' ? String(value) : value;
    if (typeof text === 'string' && isValue(name)) quotable[name] = withoutMarks(text).slice(0, MAX_VALUE_LENGTH);
  }
  return quotable;
}

/** A call that the library took must not fail for what we make of it. The app then gets its text as it was. */
export function harmlessly<Text>(text: Text, record: () => Text): Text {
  try {
    return record();
  } catch {
    return text;
  }
}

/** An app may pass one message as another's key or default text. */
function unmarked(resolution: Resolution): Resolution {
  return JSON.parse(withoutMarks(JSON.stringify(resolution))) as Resolution;
}

/** The messages resolved over some stretch of time. */
export class Recording {
  readonly messages = new Map<string, Resolution>();
  readonly lookups = new Map<string, LibraryLookup>();
  private readonly times = new Map<string, number>();

  add(identity: string, message: Resolution): void {
    // Deleting first keeps the map in the order of latest use.
    this.messages.delete(identity);
    this.messages.set(identity, message);
    this.times.set(identity, this.timesOf(identity) + 1);
  }

  addLookup(lookup: LibraryLookup): void {
    this.lookups.set(lookup.join('\0'), lookup);
  }

  timesOf(identity: string): number {
    return this.times.get(identity) ?? 0;
  }
}

type Rewrite = (text: string, message: Resolution) => string;

/** Where all recorders write. It hands each text back, with a mark if marks are on. */
class Journal {
  /** What was resolved while no story was rendering, as at module level. */
  readonly outside = new Recording();
  /** Every message so far. The app may have kept any of them. */
  readonly history = new Recording();
  latest: Resolution | undefined;
  /** The page has rendered again with marks, so the app may have kept a marked text. */
  hasMarked = false;
  private readonly unconfirmed = new Set<string>();
  private current = this.outside;
  /** Set while messages get marks. */
  private alphabet: Alphabet | undefined;
  private hasEarlyMark: ((message: Resolution) => boolean) | undefined;
  private rewrite: Rewrite | undefined;
  private readonly markNumbers = new Map<string, number>();
  private readonly marked: Resolution[] = [];

  get isOutsideStory(): boolean {
    return this.current === this.outside;
  }

  /** @param returned What the app is to get, where the record spells it otherwise. */
  record(resolution: Resolution, returned = resolution.text): string {
    if (this.rewrite && !resolution.namesLanguage) {
      returned = this.rewrite(returned, resolution);
      resolution = { ...resolution, text: this.rewrite(resolution.text, resolution) };
    }
    const message = hasMark(resolution.key + resolution.text) ? unmarked(resolution) : resolution;
    this.latest = message;
    const identity = identityOf(message);
    this.current.add(identity, message);
    this.history.add(identity, message);
    return this.mark(message, returned);
  }

  /** The text, with the message's mark if marks are on. */
  mark(message: Resolution, text = message.text): string {
    const alphabet = this.alphabet ?? (this.hasEarlyMark?.(message) ? SOLID : undefined);
    if (!alphabet) return text;
    const identity = identityOf(message);
    const number = this.markNumbers.get(identity) ?? this.marked.length;
    this.markNumbers.set(identity, number);
    this.marked[number] = message;
    return withMark(text, number, alphabet);
  }

  /** The message that a call resolves. It counts for no story. */
  peek(call: () => unknown): Resolution | undefined {
    const { current } = this;
    this.current = new Recording();
    this.latest = undefined;
    try {
      call();
      return this.latest;
    } finally {
      this.current = current;
    }
  }

  /** @param resolvedAgain What the story was seen to resolve again. It may have kept any of its other messages. */
  closeStory({ messages }: Recording, resolvedAgain: ReadonlySet<string>): void {
    for (const identity of messages.keys()) if (!resolvedAgain.has(identity)) this.unconfirmed.add(identity);
  }

  resolvedTwice({ messages }: Recording): Set<string> {
    const repeated = new Set([...messages.keys()].filter((identity) => this.history.timesOf(identity) > 1));
    for (const identity of repeated) this.unconfirmed.delete(identity);
    return repeated;
  }

  mayBeKept(identity: string): boolean {
    return this.unconfirmed.has(identity) || this.outside.messages.has(identity);
  }

  recordLookup(library: string, lookup: Lookup): void {
    this.current.addLookup([library, ...lookup]);
  }

  messageMarked(number: number): Resolution | undefined {
    return this.marked[number];
  }

  switchTo(recording: Recording): void {
    this.current = recording;
  }

  /** Sends what is resolved while `work` runs to `recording`. */
  async into<T>(recording: Recording, work: () => Promise<T>): Promise<T> {
    const previous = this.current;
    this.current = recording;
    try {
      return await work();
    } finally {
      this.current = previous;
    }
  }

  /** While `work` runs, the app gets each text as `rewrite` makes it. */
  async rewriting<T>(rewrite: Rewrite, work: () => Promise<T>): Promise<T> {
    this.rewrite = rewrite;
    try {
      return await work();
    } finally {
      this.rewrite = undefined;
    }
  }

  /** For the marked page, where `play` functions must still find their texts. */
  markFromNowOn(): void {
    this.alphabet = BLANK;
  }

  /** For an end-to-end test, where some messages cannot be asked for again. */
  markEarly(which: (message: Resolution) => boolean): void {
    this.hasEarlyMark = which;
  }

  get isMarking(): boolean {
    return this.alphabet !== undefined;
  }

  async withMarks<T>(work: () => Promise<T>): Promise<T> {
    this.alphabet = SOLID;
    this.hasMarked = true;
    try {
      return await work();
    } finally {
      this.alphabet = undefined;
    }
  }
}

export const journal = new Journal();
