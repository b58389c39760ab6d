/** Finds the translations that wrap in the middle of a word. */
import { heightOf, union, type Rect } from '../layout/rect.ts';
import type { Run } from '../text/page-text.ts';
import type { Harm } from './harm.ts';
import type { Layout, Passage } from './layout.ts';

/** These may wrap between any two characters. */
const WRAPS_ANYWHERE = /[\p{Script=Han}\p{Script=Hiragana}\p{Script=Katakana}\p{Script=Hangul}ー]/gu;
/** Such a text is a stack once it has this many lines, with no more than that many characters each. */
const STACK = { lines: 3, characters: 2 };
const SOFT_HYPHEN = '\u00AD';

const words = new Intl.Segmenter(undefined, { granularity: 'word' });

export const brokenWordsIn = (layout: Layout): Harm[] =>
  layout.content.passages
    .filter((passage) => passage.pair && isBroken(passage, layout))
    .map((passage) => ({
      kind: 'breaks',
      passages: [passage],
      element: passage.runs[0].piece.element,
      rect: union(layout.linesOf(passage).map(({ rect }) => rect)),
      showsIn: (now) => isBroken(passage, now),
    }));

const isBroken = ({ runs }: Passage, layout: Layout): boolean => runs.some((run) => breaksWord(run, layout));

function breaksWord(run: Run, layout: Layout): boolean {
  const lines = countLines(layout.rectsOf(run));
  const { hyphens, writingMode } = layout.geometry.style(run.piece.element);
  if (lines < 2 || writingMode !== 'horizontal-tb') return false;
  const { wording } = layout.content;
  const [from, to] = wording.now(run);
  const text = wording.textOf(run.piece).slice(from, to);
  if (text.match(WRAPS_ANYWHERE)) {
    const { length } = text.replace(/\s/g, '');
    return length <= lines || (lines >= STACK.lines && length <= STACK.characters * lines);
  }
  if (hyphens === 'auto') return false;
  return [...words.segment(text)].some(
    ({ segment, index, isWordLike }) =>
      isWordLike &&
      !segment.includes(SOFT_HYPHEN) &&
      countLines(layout.rectsOf(run, [from + index, from + index + segment.length])) > 1,
  );
}

/** A line has several rectangles where its direction changes. */
const countLines = (rects: Rect[]): number =>
  rects.filter((rect, index) => rect.top > (rects[index - 1]?.top ?? -Infinity) + heightOf(rect) / 3).length;
