/** Tells a page that has broken under made-up data from one that a user could see. */
import type { Resolution } from '../protocol/index.ts';
import { closest, lineageOf } from '../text/dom.ts';
import type { Piece } from '../text/page-text.ts';
import type { PageScan } from './page-scan.ts';

const GARBAGE = /\b(?:undefined|null|NaN|Invalid Date)\b|\[object Object\]/;
const CRASH =
  /\b(?:Type|Reference|Syntax|Range)Error\b|Cannot (?:read|destructure) propert|is not (?:a function|iterable|defined|valid JSON)/;
const CODE = 'pre, code, textarea, [contenteditable]';
/** An error screen's own words are no more than this many elements above its error. */
const MAX_LEVELS = 3;

const oddPiecesIn = ({ shown }: PageScan): Piece[] =>
  shown.filter(({ raw, source, element }) => {
    const canBeRead = typeof source !== 'string' || source === 'value' || source === 'placeholder';
    return canBeRead && (CRASH.test(raw) || (GARBAGE.test(raw) && !closest(element, CODE)));
  });

export const oddTextsIn = (scan: PageScan): string[] => oddPiecesIn(scan).map(({ raw }) => raw);

/**
 * Whether the page shows a value such as "undefined", or a crash outside the app's own error screen.
 * @param news The messages that have just appeared.
 * @param usual The odd texts of the story's own picture.
 */
export function showsGarbage(scan: PageScan, news: Resolution[], usual: string[]): boolean {
  const ofMessages = scan.piecesWith(news, scan.shown);
  const isInErrorScreen = ({ element }: Piece): boolean =>
    [...lineageOf(element)].slice(0, MAX_LEVELS + 1).some((around) => {
      return around !== document.body && ofMessages.some((piece) => around.contains(piece.element));
    });
  // "Must not be null" is what its author wrote.
  const isWording = (piece: Piece): boolean => {
    const [word = ''] = GARBAGE.exec(piece.raw) ?? [];
    return news.some((one) => (one.template ?? one.key).includes(word) && scan.piecesWith([one], [piece]).length > 0);
  };
  return oddPiecesIn(scan).some(
    (piece) => !usual.includes(piece.raw) && !(CRASH.test(piece.raw) ? isInErrorScreen(piece) : isWording(piece)),
  );
}
