/**
 * In an end-to-end test nothing can be mounted again. Messages that no provider can render again, such as those of
 * `recordMessage`, have marks from the start. Each is taken out as it reaches the DOM, and we remember where it stood.
 */
import { CUSTOM, type MarkedText, type PageSettings } from '../protocol/index.ts';
import { journal } from '../recorders/journal.ts';
import { hasMark, withoutMarks } from '../recorders/marks.ts';
import { provided } from '../recorders/provider.ts';
import { isReactWatched, watchReact } from '../recorders/react.ts';
import { spyOn } from '../shared/spy.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText } from '../text/page-text.ts';
import { keepMarksInPage } from './outlets.ts';

const markedEarly = (): string[] =>
  [CUSTOM, 'formatjs', 'next-intl'].filter((library) => !isReactWatched() || !provided.has(library));

/** Each text node and attribute that came with marks, and its text then. */
const places = new Map<Text | Attr, string>();
const waiting: MutationRecord[] = [];
let observer: MutationObserver;

export function markEarly({ compared }: PageSettings): void {
  watchReact();
  let served: string | undefined;
  journal.markEarly(({ library, key, text }) => {
    if (!markedEarly().includes(library) || compared?.texts.includes(text) || compared?.keys.includes(key))
      return false;
    if (served === undefined) keepMarksInPage();
    // A text that a server rendered must hydrate as it is.
    return !(served ??= servedText()).includes(text);
  });
  observer = new MutationObserver((records) => {
    waiting.push(...records);
    // A proof that renders again is about to read its own marks.
    if (!journal.isMarking) takeMarksOut();
  });
  const observe = (root: Node): void =>
    observer.observe(root, { subtree: true, childList: true, attributes: true, characterData: true });
  observe(document);
  spyOn(Element.prototype, 'attachShadow', (_host, _args, root) => observe(root as ShadowRoot));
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
  return { ...reading, libraries: markedEarly() };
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
