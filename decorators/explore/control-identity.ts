/** What a control is called, and which others are like it. */
import { hashOf } from '../shared/hash.ts';
import { withoutMarks } from '../recorders/marks.ts';
import { hidesText, lineageOf } from '../text/dom.ts';
import type { Gesture } from '../protocol/index.ts';
import { codeBehind } from './listeners.ts';

const MAX_LABEL = 60;
/** A minifier's names are shorter, and change with each build. */
const LASTING_WORD = /\w{5,}/g;

export function labelOf(element: Element): string {
  const labelledBy = document.getElementById(element.getAttribute('aria-labelledby')?.split(' ')[0] ?? '');
  const labels = [labelledBy, (element as HTMLInputElement).labels?.[0]];
  // A label becomes part of a frame's name.
  if ([element, ...labels].some((one) => one && hidesText(one))) return '';
  const texts = [
    element.getAttribute('aria-label'),
    ...labels.map((label) => label?.textContent),
    element.localName === 'form' ? '' : (element as HTMLElement).innerText,
    ...['title', 'placeholder', 'name'].map((name) => element.getAttribute(name)),
    element.querySelector('[aria-label]')?.getAttribute('aria-label'),
  ];
  const words = texts.map((text) =>
    withoutMarks(text ?? '')
      .replace(/\s+/g, ' ')
      .trim(),
  );
  return (words.find(Boolean) ?? '').slice(0, MAX_LABEL);
}

/** Controls that run the same code in the same kind of place. Tooltips are all alike, wherever they are. */
export function familyOf(element: Element, gesture: Gesture, listeners: Map<string, unknown>): number {
  const isClick = gesture === 'click' || gesture === 'submit';
  const handlers = [...listeners].filter(([event]) => isClick === (event === 'click')).map(([, one]) => String(one));
  const place = isClick || handlers.length === 0 ? [...lineageOf(element)].map(({ localName }) => localName) : [];
  return hashOf([gesture, element.getAttribute('type'), ...handlers, ...place].join());
}

/** Equal for the same control in any story, and in any build. */
export function identityOf(element: Element, gesture: Gesture, label: string, listeners: Map<string, unknown>): number {
  // Every cell of a table may listen to these, whatever its text.
  if (gesture === 'right-click' || gesture === 'double-click')
    return hashOf([gesture, element.localName, element.getAttribute('role')].join());
  const onClick = listeners.get('click');
  const code = onClick ? codeBehind(element, onClick) : '';
  return hashOf([gesture, element.localName, label, code.match(LASTING_WORD)].join());
}
