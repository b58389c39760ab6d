/** The page as it is drawn: one tree across open shadow roots and same-origin frames. */
import { memoized } from '../protocol/index.ts';

export const STORYBOOKS_OWN = '.sb-wrapper, #storybook-docs, #storybook-highlights-root';
const NOT_CONTENT = new Set(['head', 'script', 'style', 'noscript', 'template']);

let leftOut: string | undefined;

/** From now on, such elements and all in them are no part of the page's text. */
export const leaveOut = (selector: string): void => void (leftOut = selector);

export const isContent = (element: Element): boolean =>
  !NOT_CONTENT.has(element.localName) &&
  !(element.parentNode === document.body && element.matches(STORYBOOKS_OWN)) &&
  !(leftOut && element.matches(leftOut));

/** Whether any of the element's text is left out. */
export const hidesText = (element: Element): boolean =>
  Boolean(leftOut && (element.closest(leftOut) ?? element.querySelector(leftOut)));

// `instanceof` is no use here, since each frame has classes of its own.
export const isElement = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;
export const isText = (node: Node): node is Text => node.nodeType === Node.TEXT_NODE;

export const isSvg = (element: Element): boolean => element.namespaceURI === 'http://www.w3.org/2000/svg';

export function is<Tag extends keyof HTMLElementTagNameMap>(
  element: Element,
  tag: Tag,
): element is HTMLElementTagNameMap[Tag] {
  return element.localName === tag;
}

export function childrenOf(element: Element): Node[] {
  if (element.shadowRoot) return listChildren(element.shadowRoot);
  if (is(element, 'iframe')) return element.contentDocument?.body ? [element.contentDocument.documentElement] : [];
  const assigned = is(element, 'slot') ? element.assignedNodes() : [];
  return assigned.length > 0 ? assigned : listChildren(element);
}

/** Several times faster than iterating `childNodes`. */
function listChildren(parent: Node): Node[] {
  const children: Node[] = [];
  for (let child = parent.firstChild; child; child = child.nextSibling) children.push(child);
  return children;
}

/** The parent within the node's own document. */
export function parentOf(node: Element | Text): Element | null {
  return node.assignedSlot ?? node.parentElement ?? (node.parentNode as ShadowRoot | null)?.host ?? null;
}

/** The parent, or else the frame around the document. */
export const outerOf = (element: Element): Element | null => parentOf(element) ?? frameOf(element);

/** The element and its ancestors, innermost first. */
export function* lineageOf(element: Element | null): Generator<Element> {
  for (let current = element; current; current = outerOf(current)) yield current;
}

export function closest(element: Element, selector: string): Element | undefined {
  for (const ancestor of lineageOf(element)) if (ancestor.matches(selector)) return ancestor;
  return undefined;
}

/** Like `closest`, for many elements of a page that holds still. It asks their common ancestors only once. */
export function finderOfClosest(selector: string): (element: Element | null) => Element | undefined {
  const find = memoized((element: Element | null): Element | undefined =>
    element?.matches(selector) === false ? find(outerOf(element)) : (element ?? undefined),
  );
  return find;
}

export function frameOf(element: Element): Element | null {
  return element.ownerDocument === document ? null : (element.ownerDocument.defaultView?.frameElement ?? null);
}

/** The document, and every open shadow root and same-origin document inside it. */
export function allRoots(root: Document | ShadowRoot = document): (Document | ShadowRoot)[] {
  const roots = [root];
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_ELEMENT);
  while (walker.nextNode()) {
    const element = walker.currentNode as Element;
    const inner = element.shadowRoot ?? (is(element, 'iframe') ? element.contentDocument : null);
    if (inner) roots.push(...allRoots(inner));
  }
  return roots;
}

/** A document must update each of its ranges at every change, until they are collected. So there is only one. */
const ranges = new WeakMap<Document, Range>();
export const rangeIn = (owner: Document): Range =>
  ranges.get(owner) ?? (ranges.set(owner, owner.createRange()).get(owner) as Range);
