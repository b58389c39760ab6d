import { identityOf, journal } from '../recorders/journal.ts';
import type { Resolution } from '../protocol/index.ts';
import { coverageOf, type Occurrence } from './evidence.ts';
import type { PageText } from './page-text.ts';
import { patternsOf } from './pattern.ts';
import { search } from './search.ts';

/**
 * Whether the page may show a message that this story did not resolve: one that a module or an earlier story
 * made and kept. `found` is where the story's own messages may stand.
 */
export function mayHoldKeptText(
  page: PageText,
  resolved: Resolution[],
  found: Occurrence[],
  matters: (message: Resolution) => boolean,
): boolean {
  const own = new Set(resolved.map(identityOf));
  const values = new Set(resolved.flatMap((message) => Object.values(message.values)));
  const isTaken = coverageOf(found, page.text.length);
  const rest = page.pieces
    .filter((piece) => !isTaken(piece))
    .map(({ start, end }) => page.text.slice(start, end))
    .join('');

  for (const [identity, message] of journal.history.messages) {
    if (own.has(identity) || !journal.mayBeKept(identity) || !matters(message)) continue;
    // A message such as "OK" that every story resolves is seldom cached too, so "OK" inside other text is ignored.
    const isLikelyKept = journal.history.timesOf(identity) === 1 || journal.outside.messages.has(identity);
    if (isLikelyKept && values.has(message.text)) return true;
    if (!patternsOf(message.text).some(({ parts }) => parts.some((part) => rest.includes(part)))) continue;
    const matches = search(page, message.text).filter((match) => !isTaken(match));
    if (matches.some((match) => isLikelyKept || page.isWhole(match))) return true;
  }
  return false;
}
