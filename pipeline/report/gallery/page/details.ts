import { headlineOf } from '../../../shared/words.ts';
import { h } from './dom.ts';

/** A long text shows its first line, and opens. */
export function detailOf(detail: string): HTMLElement {
  const headline = headlineOf(detail);
  if (headline === detail.trim()) return h('span', 'where', detail);
  return h('details', 'where', h('summary', {}, headline), h('pre', { tabIndex: 0 }, detail));
}

export const failureRow = (subject: string, reason: string, where = ''): HTMLElement =>
  h('li', {}, h('span', 'text', subject), detailOf(reason), h('span', 'where', where));
