import { keyOf } from '../protocol/index.ts';
import { journal } from '../recorders/journal.ts';
import { PageText } from '../text/page-text.ts';
import { search } from '../text/search.ts';

export function keysShown(except: string[]): Promise<string[]> {
  const known = new Set(except);
  const others = [...journal.outside.messages.values()].filter((message) => !known.has(keyOf(message)));
  const page = others.length > 0 ? new PageText() : undefined;
  const shows = (text: string): boolean =>
    page !== undefined &&
    search(page, text).some(({ start }) => page.pieceAt(start).element.checkVisibility({ visibilityProperty: true }));
  return Promise.resolve(others.filter(({ text }) => shows(text)).map(keyOf));
}
