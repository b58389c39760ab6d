import type { Catalogs } from '../../catalogs/catalogs.ts';
import { FitRecords, type FitRecord } from '../../output/fit.ts';
import type { OutputFolder } from '../../output/folder.ts';
import { readLast } from '../../output/history.ts';
import { unique } from '../../shared/collections.ts';
import { FAULTS, problemsIn } from '../fit.ts';
import type { FitCheck, GalleryFit } from './types.ts';

/** Undefined until `fit` has run. */
export function galleryFitOf(folder: OutputFolder, catalogs: Catalogs): GalleryFit | undefined {
  const records = new FitRecords(folder);
  const all = records.all();
  if (all.length === 0) return undefined;
  const [fit, shoot] = [readLast(folder, 'fit'), readLast(folder, 'shoot')];
  const latest = fit && (!shoot || shoot.date < fit.date) ? fit : folder.readStoryList();
  const byViewport = Map.groupBy(all, ({ viewport }) => viewport);
  return {
    stories: latest?.stories.length,
    scopes: [['', all] as const, ...byViewport].map(([viewport, own]) => ({
      viewport,
      checks: [...Map.groupBy(own, ({ locale }) => locale)].map(([locale, ofLanguage]) => checkOf(locale, ofLanguage)),
      problems: problemsIn(own, catalogs, records).map((problem) => ({ ...problem, fault: FAULTS[problem.kind] })),
    })),
    failures: all.flatMap(({ locale, storyId, viewport, failure }) =>
      failure ? { locale, storyId, viewport, reason: failure } : [],
    ),
  };
}

function checkOf(locale: string, records: FitRecord[]): FitCheck {
  const storiesIn = (own: FitRecord[]): Set<string> => new Set(own.map(({ storyId }) => storyId));
  const failed = storiesIn(records.filter(({ failure }) => failure));
  const withoutFont = storiesIn(records.filter(({ lacksFont }) => lacksFont)).difference(failed);
  const judged = records.filter(({ lacksFont }) => !lacksFont);
  const isCounted = judged.every(({ strings, translated }) => strings ?? translated === 0);
  return {
    locale,
    date: records
      .flatMap(({ date }) => date ?? [])
      .sort()
      .at(-1),
    viewports: unique(records.map(({ viewport }) => viewport)),
    checked: storiesIn(records).size - failed.size - withoutFont.size,
    failed: failed.size,
    withoutFont: withoutFont.size,
    strings: isCounted ? unique(judged.flatMap(({ strings = [] }) => strings)).length : undefined,
  };
}
