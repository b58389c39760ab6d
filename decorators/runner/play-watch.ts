/**
 * Notes the texts that a `play` function brings up, or stops it at one of them. A picture in the middle of `play` could
 * disturb it, and nothing says by then which texts will go. So a story is first watched, and then played again.
 */
import { lookalikesOf } from '../catalogs/lookalikes.ts';
import { answers } from '../mocks/answers.ts';
import { fold, keyOf, type Moment, type Resolution, type Stop } from '../protocol/index.ts';
import { withoutMarks } from '../recorders/marks.ts';
import { allRoots } from '../text/dom.ts';
import { patternsOf } from '../text/pattern.ts';
import { clock } from '../waiting/clock.ts';

const INPUT = /^(?:(?:pointer|mouse|key|touch|drag)\w+|(?:dbl)?click|contextmenu|input|change|submit|paste|drop)$/;
/** A shorter text counts only as a whole, or "No" would be found in "Notes". */
const MIN_PART = 8;

/** Is called before each input that a script makes, and stops that if it throws. */
let beforeInput: (() => void) | undefined;

export function watchInputs(): void {
  let depth = 0;
  const guard = <Owner extends object>(owner: Owner, method: keyof Owner & string): void => {
    const original = owner[method] as (event?: Event) => unknown;
    Reflect.set(owner, method, function (this: unknown, ...args: [Event?]): unknown {
      // What a handler passes on is the app's own doing.
      if (depth === 0 && INPUT.test(args[0]?.type ?? 'click')) beforeInput?.();
      depth++;
      try {
        return Reflect.apply(original, this, args);
      } finally {
        depth--;
      }
    });
  };
  guard(EventTarget.prototype, 'dispatchEvent');
  guard(HTMLElement.prototype, 'click');
}

export class PlayWatch {
  /** The play function has been left, and may still be waiting for something. */
  isUnderWay = false;
  /** The texts that appeared together, in order. The first are those that were there before any input. */
  private readonly arrivals: string[][] = [];
  private readonly seen = new Set<string>();
  private readonly read = new WeakMap<Text, string>();
  private atFailure: Set<string> | undefined;
  private readonly reached = Promise.withResolvers<void>();
  private hasStopped = false;

  constructor(private readonly stop: Stop | undefined) {}

  /** Resolves when `play` has ended, or has come to the stop. */
  async run(play: () => Promise<void>): Promise<void> {
    const observer = new MutationObserver(() => this.look());
    let isInGesture = false;
    beforeInput = () => {
      // A click is many events, with no pause between them.
      if (isInGesture) return;
      this.look();
      if (this.hasStopped) throw new Error('The play function has been stopped for a picture.');
      observer.observe(document, { subtree: true, childList: true, attributes: true, characterData: true });
      isInGesture = true;
      queueMicrotask(() => (isInGesture = false));
    };
    this.isUnderWay = true;
    const playing = play().finally(() => {
      this.isUnderWay = false;
      beforeInput = undefined;
    });
    try {
      await Promise.race([this.reached.promise, playing]);
    } catch (error) {
      this.atFailure = new Set(textsShown().map(([, text]) => text));
      throw error;
    } finally {
      observer.disconnect();
    }
  }

  get hasFailed(): boolean {
    return this.atFailure !== undefined;
  }

  /** The moments at which messages appeared that show no longer. */
  async momentsOf(messages: Resolution[]): Promise<Moment[]> {
    if (this.arrivals.length === 0) return [];
    const atEnd = this.atFailure ?? new Set(textsShown().map(([, text]) => text));
    const moments: Moment[] = [];
    for (const texts of this.arrivals) {
      const gone = texts.filter((text) => !atEnd.has(text));
      const { keys } = await lookalikesOf(
        gone.map((raw) => ({ raw })),
        messages,
      );
      const found = gone.map((text) => ({ text, keys: messagesIn(fold(text), messages).map(keyOf) }));
      const [first] = [...found.filter((one) => one.keys.length > 0), ...(keys.length > 0 ? found : [])];
      if (first) moments.push({ text: first.text, keys: [...found.flatMap((one) => one.keys), ...keys] });
    }
    return moments;
  }

  private look(): void {
    const shown = textsShown((node) => this.read.get(node) !== node.data);
    for (const [node] of shown) this.read.set(node, node.data);
    const news = [...new Set(shown.map(([, text]) => text)).difference(this.seen)];
    for (const text of news) this.seen.add(text);
    if (news.length > 0) this.arrivals.push(news);
    if (!this.stop || !news.includes(this.stop.text)) return;
    this.hasStopped = true;
    if (this.stop.freezes) clock.isFrozen = answers.holdsReplies = true;
    this.reached.resolve();
  }
}

/** It asks for no layout, as it runs after each change to the page. */
function textsShown(matters: (node: Text) => boolean = () => true): [Text, string][] {
  const shown: [Text, string][] = [];
  for (const root of allRoots()) {
    const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
    for (let node; (node = walker.nextNode() as Text | null);) {
      const isShown = matters(node) && node.parentElement?.checkVisibility({ visibilityProperty: true });
      if (isShown && /\p{L}/u.test(node.data)) shown.push([node, withoutMarks(node.data).trim()]);
    }
  }
  return shown;
}

function messagesIn(text: string, messages: Resolution[]): Resolution[] {
  const bare = text.replace(/[:*]+$/, '');
  const holds = (part: string): boolean =>
    part === text || part === bare || (part.length >= MIN_PART && text.includes(part));
  return messages.filter((message) => patternsOf(message.text).some(({ parts }) => parts.some(holds)));
}
