/**
 * In an end-to-end test nothing can be mounted again, and some libraries cannot be asked to render again. So their
 * messages have marks from the start. Each is taken out as it reaches the DOM, and we remember where it stood.
 */
import { journal } from '../recorders/journal.ts';
import { hasMark, withoutMarks } from '../recorders/marks.ts';
import { spyOn } from '../spy.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText } from '../text/page-text.ts';
import type { MarkedText } from '../types.ts';

const LIBRARIES = ['custom', 'formatjs', 'next-intl'];

/** Each text node and attribute that came with marks, and its text then. */
const places = new Map<Text | Attr, string>();
const waiting: MutationRecord[] = [];
let observer: MutationObserver;

export function markEarly(): void {
  let served: string | undefined;
  // A text that a server rendered must hydrate as it is.
  journal.markEarly(({ library, text }) => LIBRARIES.includes(library) && !(served ??= servedText()).includes(text));
  observer = new MutationObserver((records) => {
    waiting.push(...records);
    // A proof that renders again is about to read its own marks.
    if (!journal.isMarking) takeMarksOut();
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  observe(document);
  spyOn(Element.prototype, 'attachShadow', (_host, _args, root) => observe(root as ShadowRoot));
  keepMarksInPage();
}

export function takeMarksOut(): void {
  for (const { target, attributeName, addedNodes, type } of [...waiting.splice(0), ...observer.takeRecords()]) {
    if (type === 'childList') addedNodes.forEach(unmarkTree);
    else
      unmark(attributeName ? (target as Element).getAttributeNode(attributeName) : (target as Text), {
        isRewritten: true,
      });
  }
  observer.takeRecords();
}

/** Puts the marks back for as long as it takes to read them. */
export function readEarlyMarks(): MarkedText {
  takeMarksOut();
  for (const [node, text] of places) {
    if ((node instanceof Attr ? node.ownerElement : node)?.isConnected) node.nodeValue = text;
  }
  const reading = readMarkedText(new PageText());
  for (const [node, text] of places) if (node.nodeValue === text) node.nodeValue = withoutMarks(text);
  observer.takeRecords();
  return { ...reading, libraries: LIBRARIES };
}

function unmarkTree(node: Node): void {
  if (node instanceof Text) unmark(node);
  if (node instanceof Element) for (const attribute of node.attributes) unmark(attribute);
  node.childNodes.forEach(unmarkTree);
}

function unmark(node: Text | Attr | null, { isRewritten = false } = {}): void {
  const text = node?.nodeValue ?? '';
  if (!node) return;
  if (hasMark(text)) {
    places.set(node, text);
    node.nodeValue = withoutMarks(text);
  } else if (isRewritten && withoutMarks(places.get(node) ?? '') !== text) places.delete(node);
}

function servedText(): string {
  const body = document.body?.cloneNode(true) as HTMLElement | undefined;
  body?.querySelectorAll('script, style, noscript').forEach((element) => element.remove());
  return body?.textContent ?? '';
}

/** A message may become a field's value, or be stored or sent. */
function keepMarksInPage(): void {
  const clean = (value: unknown): unknown => (typeof value === 'string' ? withoutMarks(value) : value);
  const cleaning = (method: unknown) =>
    function (this: unknown, ...args: unknown[]): unknown {
      return Reflect.apply(method as () => unknown, this, args.map(clean));
    };
  for (const { prototype } of [HTMLInputElement, HTMLTextAreaElement]) {
    const property = Object.getOwnPropertyDescriptor(prototype, 'value') ?? {};
    Object.defineProperty(prototype, 'value', { ...property, set: cleaning(Reflect.get(property, 'set')) });
  }
  const outlets: [object, string][] = [
    [Storage.prototype, 'setItem'],
    [XMLHttpRequest.prototype, 'open'],
    [XMLHttpRequest.prototype, 'send'],
    [Navigator.prototype, 'sendBeacon'],
    [WebSocket.prototype, 'send'],
    [FormData.prototype, 'append'],
    [URLSearchParams.prototype, 'append'],
    [URLSearchParams.prototype, 'set'],
    [window, 'encodeURIComponent'],
  ];
  for (const [owner, name] of outlets) Reflect.set(owner, name, cleaning(Reflect.get(owner, name)));
  const fetch = window.fetch.bind(window);
  window.fetch = (input, init) =>
    fetch(
      clean(input) as typeof input,
      typeof init?.body === 'string' ? { ...init, body: withoutMarks(init.body) } : init,
    );
  const { stringify } = JSON;
  JSON.stringify = (...args: unknown[]) => clean(Reflect.apply(stringify, JSON, args)) as string;
}
