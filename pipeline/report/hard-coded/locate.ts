/** Finds where the app's own code holds a text. Most text that came from no message is a story's mock data instead. */
import type { SourceCode } from '../../project/source-code.ts';
import { memoized } from '../../shared/collections.ts';
import { fragmentsIn, wordsOf, type Fragment } from './fragments.ts';

export interface SourceLine {
  file: string;
  line: number;
}

/** Whose code a file is to the story that showed a text: its own, the preview's, or neither. */
export type Reach = (file: string) => 'story' | 'preview' | undefined;

/** Some of a text's words, in a row. */
interface Run {
  words: string;
  isFirst: boolean;
  isLast: boolean;
}

const MAX_WORDS = 40;
const SUREST_FIRST: Fragment['standsIn'][] = ['markup', 'label', 'literal'];

const squeezed = (text: string): string => text.replace(/\s+/g, '');

/** Returns where one of `texts` stands, and the code's own wording of it. */
export function locatorIn(
  { app, fixtures }: SourceCode,
  texts: string[],
): (text: string, reach: Reach) => { source: SourceLine; wording: string } | undefined {
  const runsIn = memoized(runsOf);
  const wanted = new Set(texts.flatMap((text) => runsIn(text).map(({ words }) => words)));
  const [ofApp, ofFixtures] = [fragmentsIn(app, wanted), fragmentsIn(fixtures, wanted)];

  return (text, reach) => {
    const fits = ({ source, raw, isOpen }: Fragment, { isFirst, isLast }: Run): boolean => {
      const isSpeltSo = isOpen.start || isOpen.end || /[&\\]/.test(raw) || squeezed(raw) === squeezed(text);
      return isSpeltSo && (isFirst || isOpen.start) && (isLast || isOpen.end) && reach(source.file) !== undefined;
    };
    const find = (among: typeof ofApp, runs: Run[]): Fragment[] =>
      runs.flatMap((run) =>
        (among.get(run.words) ?? [])
          .filter((fragment) => fits(fragment, run))
          .sort((a, b) => SUREST_FIRST.indexOf(a.standsIn) - SUREST_FIRST.indexOf(b.standsIn)),
      );
    const runs = runsIn(text);
    const isMocked = find(ofFixtures, runs.slice(0, 1)).length > 0;
    const found = find(ofApp, runs);
    const best = found.find(({ source, raw, standsIn, isOpen }) => {
      const isOwn = reach(source.file) === 'story';
      if (isMocked) return isOwn && standsIn !== 'literal';
      if (standsIn === 'markup' && !isOpen.start && !isOpen.end) return true;
      // A word in lower case is mostly a value that code passes around, such as 'default'.
      if (standsIn === 'literal' && /^[^\p{L}\s]*\p{Ll}\S*$/u.test(raw)) return false;
      // The preview may import all of the app, where a lone word can turn up anywhere.
      const isUnique = found.length === 1 && !isOpen.start && !isOpen.end;
      return (
        isOwn ||
        wordsOf(raw).length > 1 ||
        (isUnique && !fixtures.some(({ file, code }) => reach(file) && code.includes(text)))
      );
    });
    if (!best) return undefined;
    const { file, code } = best.source;
    return { source: { file, line: code.slice(0, best.index).split('\n').length }, wording: best.raw };
  };
}

/** The whole text, and then its parts, longest first. */
function runsOf(text: string): Run[] {
  const words = wordsOf(text);
  const runs = [{ words: words.join(' '), isFirst: true, isLast: true }];
  for (let length = Math.min(words.length - 1, MAX_WORDS); length > 0; length--)
    for (let start = 0; start + length <= Math.min(words.length, MAX_WORDS); start++) {
      const run = {
        words: words.slice(start, start + length).join(' '),
        isFirst: start === 0,
        isLast: start + length === words.length,
      };
      // A single word says little, unless it stands beside numbers or a short name.
      const isBesideNumbers = [words[start - 1], words[start + length]].every((word = '0') => /^\d+$/.test(word));
      if (
        /\p{L}{2}/u.test(run.words) &&
        (length > 1 || isBesideNumbers || (words.length <= 3 && (run.isFirst || run.isLast)))
      )
        runs.push(run);
    }
  return runs;
}
