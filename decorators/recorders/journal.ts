import type { Lookup, Resolution } from '../types.ts';
import { BLANK, SOLID, withMark, withoutMarks, type Alphabet } from './marks.ts';

const MAX_VALUE_LENGTH = 200;

export const keyOf = ({ namespace, key }: Resolution): string => `${namespace}\0${key}`;
/** One key gives several texts when it is resolved with different values. */
export const identityOf = (message: Resolution): string => `${keyOf(message)}\0${message.text}`;

/** The values that can be quoted as text. Elements, functions and objects cannot. */
export function describeValues(values: object = {}): Record<string, string> {
  const quotable = Object.entries(values).flatMap(([name, value]: [string, unknown]) => {
    const text = value instanceof Date ? value.toJSON() : typeof value === 'number' ? String(value) : value;
    return typeof text === 'string' ? [[name, withoutMarks(text).slice(0, MAX_VALUE_LENGTH)] as const] : [];
  });
  return Object.fromEntries(quotable);
}

/** The messages resolved over some stretch of time. */
export class Recording {
  readonly messages = new Map<string, Resolution>();
  readonly lookups = new Map<string, Lookup>();
}

/** Where all recorders write. It hands each text back, with a mark if marks are on. */
class Journal {
  /** What was resolved while no story was rendering, as at module level. */
  readonly outside = new Recording();
  private current = this.outside;
  private marking: { alphabet: Alphabet; only?: ReadonlySet<string> } | undefined;
  private readonly markNumbers = new Map<string, number>();
  private readonly marked: Resolution[] = [];

  record(resolution: Resolution): string {
    const message = this.marked.length > 0 ? { ...resolution, text: withoutMarks(resolution.text) } : resolution;
    const identity = identityOf(message);
    // Deleting first keeps the map in the order of latest use.
    this.current.messages.delete(identity);
    this.current.messages.set(identity, message);

    if (!this.marking || this.marking.only?.has(identity) === false) return resolution.text;
    const number = this.markNumbers.get(identity) ?? this.marked.length;
    this.markNumbers.set(identity, number);
    this.marked[number] = message;
    return withMark(resolution.text, number, this.marking.alphabet);
  }

  recordLookup(lookup: Lookup): void {
    this.current.lookups.set(lookup.join('\0'), lookup);
  }

  messageMarked(number: number): Resolution | undefined {
    return this.marked[number];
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

  markEverything(): void {
    this.marking = { alphabet: BLANK };
  }

  /** Marks the messages with these identities while `work` runs. */
  async withMarksOn<T>(only: ReadonlySet<string>, work: () => Promise<T>): Promise<T> {
    this.marking = { alphabet: SOLID, only };
    try {
      return await work();
    } finally {
      this.marking = undefined;
    }
  }
}

export const journal = new Journal();
