/**
 * Finds what is wrong in a translated page, and which strings cause it. Starting from the source's words, it translates
 * one string after another, those that grow least first. A string that brings a harm with it is to blame, and is put
 * back. So a heading is not blamed for leaving its card when buttons have widened the form around it.
 */
import type { Rect } from '../layout/rect.ts';
import type { FitKind } from '../protocol/index.ts';
import { lineageOf } from '../text/dom.ts';
import { coverageOf } from '../text/evidence.ts';
import { runsOf, type PageText } from '../text/page-text.ts';
import { OF_SOURCE } from './bounds.ts';
import { brokenWordsIn } from './broken-words.ts';
import type { Harm } from './harm.ts';
import { Layout, passageOf, type Content, type Passage } from './layout.ts';
import { overflowsIn } from './overflows.ts';
import { overlapsIn } from './overlaps.ts';
import { keyOfPair, type Pair, type Wording } from './wording.ts';

export interface Culprit {
  pair: Pair;
  kind: FitKind;
  /** What it harms, if that is something else. */
  victim?: Passage | Element;
}

/** Of several things that one string does, the first of these says the most. */
const TELLING: FitKind[] = [
  'clipped',
  'ellipsis',
  'line-clamp',
  'placeholder',
  'viewport',
  'overlaps',
  'spills',
  'breaks',
  'covers',
  'outgrows',
  'pushes',
];

/** Leaves the page translated, as it was. */
export function findCulprits(page: PageText, wording: Wording): Culprit[] {
  const content = contentOf(page, wording);
  const harms = newHarmsIn(content);
  const byKey = Map.groupBy(wording.pairs, keyOfPair);
  const innocent: string[] = [];

  // Most strings are innocent, so they are tried half at a time.
  const blame = (suspects: string[]): [key: string, caused: Harm[]][] => {
    wording.translateOnly([...innocent, ...suspects]);
    const layout = new Layout(content);
    const caused = harms.filter((harm) => harm.showsIn(layout));
    if (caused.length === 0) innocent.push(...suspects);
    else if (suspects.length === 1) return suspects.map((key) => [key, caused]);
    const middle = suspects.length >> 1;
    return caused.length === 0 ? [] : [suspects.slice(0, middle), suspects.slice(middle)].flatMap(blame);
  };
  const growthOf = (key: string): number => Math.max(...(byKey.get(key) ?? []).map(growthOfPair));
  const blamed = harms.length > 0 ? blame([...byKey.keys()].sort((a, b) => growthOf(a) - growthOf(b))) : [];
  wording.translateAll();
  return blamed.flatMap(([key, caused]) => worstOf(byKey.get(key) ?? [], caused));
}

const growthOfPair = ({ source, translation }: Pair): number =>
  translation.occurrence.message.text.length - source.occurrence.message.text.length;

function contentOf({ text, pieces, elements }: PageText, wording: Wording): Content {
  const isTranslation = coverageOf(
    wording.pairs.map(({ translation }) => translation.occurrence),
    text.length,
  );
  const others = pieces
    .filter((piece) => !isTranslation(piece))
    .map((piece): Passage => ({ runs: runsOf([piece], piece) as Passage['runs'] }));
  return { wording, elements, passages: [...wording.pairs.map(passageOf), ...others] };
}

/** What is wrong in the translated page, and not with all source texts put back. */
function newHarmsIn(content: Content): Harm[] {
  const translated = new Layout(content);
  const harms = [overflowsIn, overlapsIn, brokenWordsIn].flatMap((harmsIn) => harmsIn(translated));
  if (harms.length === 0) return [];
  content.wording.translateOnly([]);
  const source = new Layout(content, OF_SOURCE);
  // A script may have sized a box for the translation, in which the source text then fits better than it ever did.
  const neverFitted = ({ passages: [passage, other] }: Harm): boolean =>
    !other && passage?.pair?.source.fault !== undefined;
  return harms.filter((harm) => !neverFitted(harm) && !harm.showsIn(source) && !harm.isExcusedBy?.(source));
}

/** @param pairs The places of one string. */
function worstOf(pairs: Pair[], harms: Harm[]): Culprit[] {
  const culprits = harms.flatMap((harm): Culprit[] => {
    const own = pairs.find((pair) => harm.passages.some((passage) => passage.pair === pair));
    if (own) return [{ pair: own, kind: harm.kind }];
    const [pair] = pairs.toSorted((a, b) => distanceOf(a, harm.rect) - distanceOf(b, harm.rect));
    return pair ? [{ pair, kind: kindOfHarmToOther(pair, harm), victim: harm.passages[0] ?? harm.element }] : [];
  });
  return culprits.sort((a, b) => TELLING.indexOf(a.kind) - TELLING.indexOf(b.kind)).slice(0, 1);
}

function kindOfHarmToOther({ translation }: Pair, { cover, passages, element }: Harm): FitKind {
  const around = new Set(lineageOf(translation.pieces[0].element));
  if (cover && around.has(cover)) return 'covers';
  return passages.length === 0 && around.has(element) ? 'outgrows' : 'pushes';
}

/** Being in the same row counts for more than being near. */
function distanceOf({ translation }: Pair, { left, top }: Rect): number {
  const own = translation.pieces[0].element.getBoundingClientRect();
  return Math.abs(own.left - left) / 10 + Math.abs(own.top - top);
}
