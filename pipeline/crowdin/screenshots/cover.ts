/**
 * Puts each string on a limited number of screenshots, so that few pictures serve all strings.
 * The choice follows from the output folder alone, so that every run and every machine makes the same.
 */
import { unique } from '../../shared/collections.ts';
import { pictureLabel, type LocalScreenshot } from './local-state.ts';

/** One frame of a story at one viewport. Each of its namespaces is a screenshot. */
interface Picture {
  order: number;
  /** How many strings it shows, as far as more of them are more context. */
  context: number;
}

/** What a picture tells a translator of a string, most first. */
const VIEW = { words: 0, element: 1, elementAlone: 2, hidden: 3, hiddenAlone: 4 };

interface Use {
  stringId: number;
  screenshot: LocalScreenshot;
  picture: Picture;
  view: number;
}

/** Up to this many strings, a fuller picture gives more context. Beyond it, a string gets lost. */
const AMPLE_CONTEXT = 30;

/** @param screenshots In order of preference. */
export function limitPerString(screenshots: LocalScreenshot[], limit: number): LocalScreenshot[] {
  const strings = [...Map.groupBy(usesIn(screenshots), ({ stringId }) => stringId).values()].map((uses) => ({
    uses,
    taken: [] as Use[],
  }));
  const chosen = new Set<Picture>();
  for (let round = 0, open = strings; round < limit && open.length > 0; round++) {
    const needs = open
      .map((string) => ({ string, options: optionsFor(string.uses, string.taken) }))
      .filter(({ options }) => options.length > 0);
    const unserved = needs
      .map(({ options }) => unique(options.map(({ picture }) => picture)))
      .filter((pictures) => !pictures.some((picture) => chosen.has(picture)));
    for (const picture of fewestServing(unserved)) chosen.add(picture);

    // This does not depend on the order of choosing, so a tag moves only if a picture comes or goes.
    for (const { string, options } of needs) {
      const available = options.filter(({ picture }) => chosen.has(picture));
      string.taken.push(available.reduce((best, use) => (use.picture.context > best.picture.context ? use : best)));
    }
    open = needs.map(({ string }) => string);
  }

  const takenOn = Map.groupBy(
    strings.flatMap(({ taken }) => taken),
    ({ screenshot }) => screenshot,
  );
  return screenshots.map((screenshot) => {
    const ids = new Set(takenOn.get(screenshot)?.map(({ stringId }) => stringId));
    return { ...screenshot, tags: screenshot.tags.filter(({ stringId }) => ids.has(stringId)) };
  });
}

function usesIn(screenshots: LocalScreenshot[]): Use[] {
  const byPicture = Map.groupBy(screenshots, pictureLabel);
  return [...byPicture.values()].flatMap((own, order) => {
    const context = Math.min(AMPLE_CONTEXT, new Set(own.flatMap(({ readable }) => readable)).size);
    const picture = { order, context };
    return own.flatMap((screenshot) =>
      [...Map.groupBy(screenshot.tags, ({ stringId }) => stringId)].map(([stringId, tags]) => {
        const unread = tags.some(({ position }) => position) ? 'element' : 'hidden';
        const view = screenshot.readable.includes(stringId)
          ? 'words'
          : context > 0
            ? unread
            : (`${unread}Alone` as const);
        return { stringId, screenshot, picture, view: VIEW[view] };
      }),
    );
  });
}

/** The equally best places for a string's next tag. A further one must show something new, best of another story. */
function optionsFor(uses: Use[], taken: Use[]): Use[] {
  const isNew = ({ screenshot, view }: Use): boolean =>
    view <= VIEW.element && !taken.some((use) => use.screenshot.frame.picture === screenshot.frame.picture);
  const rankOf = ({ screenshot, view }: Use): number =>
    2 * view + Number(taken.some((use) => use.screenshot.storyId === screenshot.storyId));
  const left = taken.length > 0 ? uses.filter(isNew) : uses;
  const best = left.reduce((least, use) => Math.min(least, rankOf(use)), Infinity);
  return left.filter((use) => rankOf(use) === best);
}

/** A small set with a picture of each list: first the unavoidable ones, then always the one that serves most. */
function fewestServing(needs: Picture[][]): Picture[] {
  const served = Map.groupBy(
    needs.flatMap((need) => need.map((picture) => ({ need, picture }))),
    ({ picture }) => picture,
  );
  const needsOf = (picture: Picture): Picture[][] => served.get(picture)?.map(({ need }) => need) ?? [];
  const candidates = [...served.keys()].sort((a, b) => b.context - a.context || a.order - b.order);
  const gains = new Map(candidates.map((picture) => [picture, needsOf(picture).length]));
  const gainOf = (picture: Picture): number => gains.get(picture) ?? 0;

  const open = new Set(needs);
  const chosen = new Set<Picture>();
  const choose = (picture: Picture): void => {
    chosen.add(picture);
    for (const need of needsOf(picture)) if (open.delete(need)) for (const one of need) gains.set(one, gainOf(one) - 1);
  };
  for (const [only, other] of needs) if (only && !other && !chosen.has(only)) choose(only);
  // Gains only fall, so one pass finds all pictures of the highest.
  while (open.size > 0) {
    const most = candidates.reduce((highest, one) => Math.max(highest, gainOf(one)), 0);
    for (const picture of candidates) if (gainOf(picture) === most) choose(picture);
  }

  // Later choices can make an earlier one needless.
  for (const picture of [...chosen].reverse())
    if (needsOf(picture).every((need) => need.some((one) => one !== picture && chosen.has(one))))
      chosen.delete(picture);
  return [...chosen];
}
