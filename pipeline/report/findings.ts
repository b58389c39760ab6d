import type { Settings } from '../config/schema.ts';
import { slotKey, type Slot } from '../output/folder.ts';
import type { CapturedMessage } from '../output/format.ts';
import { isPage } from '../output/names.ts';
import type { SourceCode } from '../project/source-code.ts';
import { sortedBy, unique, uniqueBy } from '../shared/collections.ts';
import { isProse } from '../shared/prose.ts';
import { inOneLine, matchesAny, some } from '../shared/words.ts';
import { standingOf } from './coverage.ts';
import { locatorIn, type Reach, type SourceLine } from './hard-coded/locate.ts';
import type { Observations } from './observations.ts';

export const FINDING_TITLES = {
  failedStory: 'Failed stories',
  stillLoading: 'Stories that are still loading',
  missingKey: 'Keys missing from the source catalog',
  otherLanguage: 'Stories in another language than the source',
  doubt: 'Boxes in doubt',
  unseenText: 'Strings that a page shows, and that no library in it resolved',
  hardCodedText: 'Hard-coded text',
};

export type FindingKind = keyof typeof FINDING_TITLES;

export interface Place {
  storyId: string;
  viewport: string;
  /** Relative to the output folder. Absent if the story has no picture. */
  picture?: string;
  /** Where its text is in that picture, if that is known. */
  boxes?: CapturedMessage['boxes'];
}

export interface Finding {
  kind: FindingKind;
  /** A key, a text or a story's id. */
  subject: string;
  detail?: string;
  /** Where the app's code holds a hard-coded text. */
  source?: SourceLine;
  /** That of its key, if it is about one. */
  namespace?: string;
  /** One for each picture. */
  places: Place[];
}

type Instance = Omit<Finding, 'places'> & { place: Place; wording?: string };

const adviceOnLoading = (pendingRequests: string[]): string =>
  pendingRequests.length > 0
    ? `It still waits for ${pendingRequests.join(', ')}. Mock that.`
    : 'It shows a spinner and little else, with no request pending. Check its mocks, or set waitFor.';

export function findingsIn(observations: Observations, settings: Settings, sourceCode: () => SourceCode): Finding[] {
  const { pictures, catalogStrings, stringsOf, stillLoading, failures } = observations;
  const aboutStory = (kind: FindingKind, { storyId, viewport }: Slot, detail: string): Instance => {
    const picture = pictures.find((one) => one.storyId === storyId && one.viewport === viewport)?.file;
    return { kind, subject: storyId, detail, place: { storyId, viewport, picture } };
  };
  const instances = [
    ...failures.map((failure) => aboutStory('failedStory', failure, failure.reason)),
    ...stillLoading.map((story) => aboutStory('stillLoading', story, adviceOnLoading(story.pendingRequests))),
    ...unseenTextIn(observations),
    ...hardCodedTextIn(observations, settings, sourceCode),
  ];

  for (const { storyId, viewport, file, messages } of pictures) {
    const place = { storyId, viewport, picture: file };
    for (const message of messages) {
      const { namespace } = message;
      const subject = `${namespace}:${message.key}`;
      const isMissing = catalogStrings.length > 0 ? stringsOf.get(message)?.length === 0 : message.missing;
      if (isMissing && !message.foreign && !matchesAny(settings.ignoreKeys, message.key))
        instances.push({
          kind: 'missingKey',
          subject,
          namespace,
          detail: message.text,
          place: { ...place, boxes: message.boxes },
        });
      if (message.status === 'doubt')
        instances.push({ kind: 'doubt', subject, namespace, detail: message.doubt, place });
    }
    const translated = messages.filter((one) => one.inOtherLanguage && one.boxes.length > 0 && !one.foreign);
    if (translated.length > 0)
      instances.push({
        kind: 'otherLanguage',
        subject: storyId,
        detail: `It shows "${translated[0]?.language}", so its pictures serve only strings that have no other.`,
        place: { ...place, boxes: translated.flatMap(({ boxes }) => boxes) },
      });
  }

  // "Step 1" and "Step 2" are one finding. A story's different errors are not.
  const likeness = ({ kind, subject, detail, wording }: Instance): string =>
    JSON.stringify([kind, wording ?? subject, (wording ?? kind === 'failedStory') && detail]);
  const findings = [...Map.groupBy(instances, likeness).values()].flatMap((group) =>
    group.slice(0, 1).map(({ kind, subject, detail, source, namespace }) => ({
      kind,
      subject,
      detail,
      source,
      namespace,
      places: joined(group.map(({ place }) => place)),
    })),
  );
  const storiesOf = (finding: Finding): number => oncePerStory(finding).places.length;
  const kinds = Object.keys(FINDING_TITLES);
  return sortedBy(findings, ({ subject }) => subject).sort(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || storiesOf(b) - storiesOf(a),
  );
}

/** A text may show several times in one picture. */
function joined(places: Place[]): Place[] {
  const byPicture = Map.groupBy(places, (place) => `${slotKey(place)} ${place.picture}`);
  return [...byPicture.values()].flatMap((own) =>
    own.slice(0, 1).map((first) => ({ ...first, boxes: first.boxes && own.flatMap(({ boxes = [] }) => boxes) })),
  );
}

/** As the terminal and `--json` have it. */
export const oncePerStory = ({ kind, subject, detail, source, places }: Finding): Finding => ({
  kind,
  subject,
  detail,
  source,
  places: uniqueBy(places, ({ storyId }) => storyId),
});

const strayTextIn = ({ pictures, unpictured }: Observations): (Place & { text: string })[] => [
  ...pictures.flatMap(({ storyId, viewport, file, strayText }) =>
    strayText.map(({ text, box }) => ({ text, storyId, viewport, picture: file, boxes: [box] })),
  ),
  ...unpictured,
];

/** A server may have translated it. It only equals a string that has no box, so it is never tagged. */
function unseenTextIn(observations: Observations): Instance[] {
  const unboxed = observations.catalogStrings.filter((one) => standingOf(one) !== 'boxed');
  const byText = Map.groupBy(unboxed, ({ entries }) => inOneLine(entries[0]?.text ?? ''));
  return strayTextIn(observations).flatMap(({ text, ...place }): Instance[] => {
    const labels = (isPage(place.storyId) && byText.get(text)) || [];
    const detail = `It is the text of ${some(labels.map(({ catalog, key }) => `${catalog.namespace}:${key}`))}. If a server renders it, it gets no box.`;
    return labels.length > 0 ? [{ kind: 'unseenText', subject: text, detail, place }] : [];
  });
}

function hardCodedTextIn(
  observations: Observations,
  { report: { ignoreText } }: Settings,
  sourceCode: () => SourceCode,
): Instance[] {
  const { codeOf, previewCode } = observations;
  const strays = strayTextIn(observations).filter(({ text }) => isProse(text) && !matchesAny(ignoreText, text));
  if (strays.length === 0) return [];

  const locate = locatorIn(sourceCode(), unique(strays.map(({ text }) => text)));
  return strays.flatMap(({ text, ...place }) => {
    const own = codeOf.get(place.storyId);
    const reach: Reach = (file) => (!own || own.has(file) ? 'story' : previewCode.has(file) ? 'preview' : undefined);
    const found = locate(text, reach);
    return found
      ? { kind: 'hardCodedText', subject: text, detail: `${found.source.file}:${found.source.line}`, ...found, place }
      : [];
  });
}
