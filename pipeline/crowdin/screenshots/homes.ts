/**
 * A string that no picture shows is tagged without a position, on a picture of its component. The strings of one
 * component are resolved in the same stories. So that is the picture which shows a string whose stories are most like
 * its own, and of several such, the one with the least else in it.
 */
import { memoized } from '../../shared/collections.ts';
import { hasBox, stringsOf } from './tags.ts';
import { pictureLabel, type LocalScreenshot } from './local-state.ts';

/** Returns whether a screenshot is among the best for such a string. */
export function homeTest(screenshots: LocalScreenshot[]): (stringId: number, screenshot: LocalScreenshot) => boolean {
  const byPicture = Map.groupBy(screenshots, pictureLabel);
  const uses = Map.groupBy(
    screenshots.flatMap((screenshot) => screenshot.tags.map(({ stringId }) => ({ stringId, screenshot }))),
    ({ stringId }) => stringId,
  );
  const screenshotsOf = (stringId: number): LocalScreenshot[] =>
    uses.get(stringId)?.map(({ screenshot }) => screenshot) ?? [];
  const storiesOf = memoized((stringId: number) => new Set(screenshotsOf(stringId).map(({ storyId }) => storyId)));

  const homesOf = memoized((stringId: number): Set<LocalScreenshot> => {
    const own = storiesOf(stringId);
    const likenessTo = memoized(
      (other: number) => own.intersection(storiesOf(other)).size / own.union(storiesOf(other)).size,
    );
    const rated = screenshotsOf(stringId).map((screenshot) => {
      const shown = stringsOf(
        byPicture.get(pictureLabel(screenshot))?.flatMap(({ tags }) => tags.filter(hasBox)) ?? [],
      );
      const isTranslated = screenshot.inOtherLanguage.includes(stringId);
      return { screenshot, likeness: isTranslated ? -1 : Math.max(0, ...[...shown].map(likenessTo)), size: shown.size };
    });
    const [best] = rated.toSorted((a, b) => b.likeness - a.likeness || a.size - b.size);
    return new Set(
      rated.flatMap(({ screenshot, likeness, size }) =>
        likeness === best?.likeness && size === best.size ? screenshot : [],
      ),
    );
  });
  return (stringId, screenshot) => homesOf(stringId).has(screenshot);
}
