import { fold, type Resolution } from '../protocol/index.ts';
import { coverageOf, type Occurrence } from './evidence.ts';
import type { PageText } from './page-text.ts';

/** Leaves out words that stand inside a longer message, as "Save" does in "Save changes", unless one nests another. */
export function worthMeasuring(page: PageText, occurrences: Occurrence[], resolved: Resolution[]): Occurrence[] {
  const whole = new Set(occurrences.filter((occurrence) => page.isWhole(occurrence)));
  const isInsideWhole = coverageOf([...whole], page.text.length);
  const inserted = fold(
    resolved.flatMap(({ values, nests, text }) => (nests ? text : Object.values(values))).join('\0'),
  );
  return occurrences.filter(
    (one) => one.proven || whole.has(one) || !isInsideWhole(one) || inserted.includes(fold(one.message.text)),
  );
}
