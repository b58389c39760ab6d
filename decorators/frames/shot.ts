import { host } from '../shared/host.ts';
import { ElementDescriber } from '../facts/describer.ts';
import { boxWithin, encloses, heightOf, rectOf, type Rect } from '../layout/rect.ts';
import { pageRect, regionFor, viewportRect } from './region.ts';
import { Scene, type Sighting } from '../visibility/scene.ts';
import { identityOf } from '../recorders/journal.ts';
import { lap } from '../shared/stopwatch.ts';
import type { Occurrence } from '../text/evidence.ts';
import type { PageText } from '../text/page-text.ts';
import type { Crop, ElementFacts, PageSettings } from '../protocol/index.ts';
import type { Probe } from '../visibility/probes.ts';
import type { Change } from '../visibility/visibility.ts';
import { withoutCaret } from '../waiting/animations.ts';

type DescribedSighting = Sighting & { facts?: ElementFacts };

/** Keys that give one text share a sighting, so it does not matter which of them turns out to be there. */
const placeOf = ({ start, end, message }: Occurrence): string => `${start} ${end} ${message.text}`;

/** One picture of the page as it stands, and what was seen in it. */
export class Shot {
  readonly scene: Scene;
  readonly region: Rect;
  picture: number | undefined;
  private readonly sightings = new Map<string, DescribedSighting | undefined>();

  constructor(page: PageText, crop: Crop, { margin, maxPageHeight }: PageSettings) {
    this.scene = new Scene(page);
    this.region = regionFor(this.scene, crop, margin);
    if (heightOf(this.region) > maxPageHeight) {
      throw new Error(
        `The picture would be ${heightOf(this.region)} px tall, past the limit of ${maxPageHeight}. ` +
          "Set the story's crop to 'viewport' or a selector, or raise maxPageHeight.",
      );
    }
  }

  get reachesBeyondViewport(): boolean {
    return !encloses(viewportRect(), this.region);
  }

  async photograph(): Promise<void> {
    lap('find text');
    const take = (): Promise<number> => host.photograph(boxWithin(this.region, pageRect()), this.reachesBeyondViewport);
    // What these draw can reach the picture one frame after the rest.
    if (this.scene.surfaces.some(({ element }) => element.matches('canvas, video, iframe'))) await take();
    this.picture = await withoutCaret(take);
    lap('picture');
  }

  /** Finds where each occurrence shows in the picture. */
  async look(occurrences: Occurrence[]): Promise<void> {
    const { scene, region } = this;
    const news = [...Map.groupBy(occurrences, placeOf).values()].flatMap((alike) => alike.slice(0, 1));
    let sightings: (Sighting | undefined)[];
    do sightings = news.map((occurrence) => scene.sight(occurrence, region));
    while (await scene.visibility.settleDoubts(this.findChanges));

    const seen = news.flatMap((occurrence, index) => {
      this.sightings.set(placeOf(occurrence), undefined);
      return sightings[index] ? { ...sightings[index], occurrence } : [];
    });
    const describer = new ElementDescriber(scene, news, seen);
    const described = new Set<string>();
    for (const sighting of seen) {
      const { occurrence, attribute } = sighting;
      // A message is described by its first sighting of each kind, so the rest need no facts.
      const label = `${identityOf(occurrence.message)} ${attribute}`;
      const facts = described.has(label) ? undefined : describer.describe(sighting);
      if (occurrence.proven) described.add(label);
      this.sightings.set(placeOf(occurrence), { ...sighting, facts });
    }
  }

  hasLookedFor(occurrence: Occurrence): boolean {
    return this.sightings.has(placeOf(occurrence));
  }

  sightingOf(occurrence: Occurrence): DescribedSighting | undefined {
    return this.sightings.get(placeOf(occurrence));
  }

  private readonly findChanges = async (areas: Probe['areas']): Promise<Change[]> => {
    lap('find text');
    const page = pageRect();
    const changes = await withoutCaret(() =>
      host.findChanges({
        since: this.picture ?? -1,
        beyondViewport: this.reachesBeyondViewport,
        areas: areas.map(({ rect, core }) => ({ box: boxWithin(rect, page), core: boxWithin(core, page) })),
      }),
    );
    lap('probes');
    return changes.map((one) =>
      one ? { changed: rectOf(one.changed, page), sharp: rectOf(one.sharp, page) } : undefined,
    );
  };
}

/**
 * Takes a picture that no one keeps. In a browser that we did not start, a page's first picture beyond the viewport
 * resets the fonts that `monospace` and `serif` stand for, which would move text after we had measured it.
 */
export async function takeWarmUpPicture(): Promise<void> {
  await host.photograph({ x: 0, y: 0, width: 1, height: 1 }, true);
}
