import type { Slot } from '../output/folder.ts';
import type { CapturedMessage } from '../output/format.ts';
import { sortedBy, uniqueBy } from '../shared/collections.ts';
import { isProse } from '../shared/prose.ts';
import type { Observations } from './observations.ts';

export const FINDING_TITLES = {
  failedStory: 'Failed stories',
  stillLoading: 'Stories that are still loading',
  missingKey: 'Keys missing from the source catalog',
  doubt: 'Boxes in doubt',
  hardCodedText: 'Text that came from no message',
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
  /** One for each story. */
  places: Place[];
}

type Instance = Omit<Finding, 'places'> & { place: Place };

const adviceOnLoading = (pendingRequests: string[]): string =>
  pendingRequests.length > 0
    ? `It still waits for ${pendingRequests.join(', ')}. Mock that.`
    : 'It shows a spinner and little else, with no request pending. Check its mocks, or set waitFor.';

export function findingsIn(
  { pictures, catalogStrings, stringsOf, unpictured, stillLoading, failures }: Observations,
  ignoreText: (string | RegExp)[],
): Finding[] {
  const aboutStory = (kind: FindingKind, { storyId, viewport }: Slot, detail: string): Instance => {
    const picture = pictures.find((one) => one.storyId === storyId && one.viewport === viewport)?.file;
    return { kind, subject: storyId, detail, place: { storyId, viewport, picture } };
  };
  const instances = [
    ...failures.map((failure) => aboutStory('failedStory', failure, failure.reason)),
    ...stillLoading.map((story) => aboutStory('stillLoading', story, adviceOnLoading(story.pendingRequests))),
  ];
  const addStray = (text: string, place: Place): void => {
    const isIgnored = ignoreText.some((pattern) =>
      typeof pattern === 'string' ? pattern === text : text.search(pattern) >= 0,
    );
    if (isProse(text) && !isIgnored) instances.push({ kind: 'hardCodedText', subject: text, place });
  };

  for (const { storyId, viewport, file, messages, strayText } of pictures) {
    const place = { storyId, viewport, picture: file };
    for (const message of messages) {
      const subject = `${message.namespace}:${message.key}`;
      const isMissing = catalogStrings.length > 0 ? stringsOf.get(message)?.length === 0 : message.missing;
      if (isMissing && !message.foreign)
        instances.push({
          kind: 'missingKey',
          subject,
          detail: message.text,
          place: { ...place, boxes: message.boxes },
        });
      if (message.status === 'doubt') instances.push({ kind: 'doubt', subject, detail: message.doubt, place });
    }
    for (const { text, box } of strayText) addStray(text, { ...place, boxes: [box] });
  }
  for (const { text, ...place } of unpictured) addStray(text, place);

  // "Step 1" and "Step 2" are one finding. A story's different errors are not.
  const likeness = ({ kind, subject, detail }: Instance): string =>
    `${kind} ${kind === 'hardCodedText' ? subject.replace(/\d+/g, '0') : subject} ${kind === 'failedStory' && detail}`;
  const findings = [...Map.groupBy(instances, likeness).values()].flatMap((group) =>
    group.slice(0, 1).map(({ kind, subject, detail }) => ({
      kind,
      subject,
      detail,
      places: uniqueBy(
        group.map(({ place }) => place),
        ({ storyId }) => storyId,
      ),
    })),
  );
  const kinds = Object.keys(FINDING_TITLES);
  return sortedBy(findings, ({ subject }) => subject).sort(
    (a, b) => kinds.indexOf(a.kind) - kinds.indexOf(b.kind) || b.places.length - a.places.length,
  );
}
