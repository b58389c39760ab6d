import type { CapturedMessage } from '../../output/format.ts';
import { groupBy, memoized } from '../../shared/collections.ts';
import { relativePath } from '../../shared/files.ts';
import { describeUnit, standingOf } from '../coverage.ts';
import { FINDING_TITLES, type Finding } from '../findings.ts';
import type { Observations } from '../observations.ts';
import type { GalleryData, GalleryMessage, GalleryString } from './types.ts';

export function galleryDataOf(
  { pictures, units, unitsOf, titleOf }: Observations,
  findings: Finding[],
  root: string,
): GalleryData {
  const catalogName = memoized((file) => relativePath(root, file));
  const strings: GalleryString[] = units.map((unit) => ({
    namespace: unit.catalog.namespace,
    ...describeUnit(unit),
    catalog: catalogName(unit.catalog.file),
    standing: standingOf(unit),
  }));
  const indexOfUnit = new Map(units.map((unit, index) => [unit, index]));
  const uncatalogued = new Map<string, number>();
  const stringIndex = (message: CapturedMessage): number => {
    const { namespace, key, text } = message;
    const [unit] = unitsOf.get(message) ?? [];
    const label = `${namespace}\0${key}`;
    if (!unit && !uncatalogued.has(label)) uncatalogued.set(label, strings.push({ namespace, key, text }) - 1);
    return (unit ? indexOfUnit.get(unit) : uncatalogued.get(label)) ?? 0;
  };

  const texts: string[] = [];
  const textIndex = memoized((text) => texts.push(text) - 1);
  const compact = (message: CapturedMessage): GalleryMessage => [
    stringIndex(message),
    textIndex(message.text),
    textIndex(noteOn(message)),
    ...message.boxes.flatMap(({ x, y, width, height }) => [x, y, width, height]),
  ];

  const stories = [...groupBy(pictures, ({ storyId }) => storyId)].map(([id, own]) => ({
    id,
    title: titleOf(id),
    pictures: own.map(({ file, viewport, frame, image, messages }) => ({
      file,
      viewport,
      frame,
      ...image,
      messages: messages.toSorted(inReadingOrder).map(compact),
    })),
  }));
  return {
    strings,
    texts,
    stories,
    findings: [...groupBy(findings, ({ kind }) => kind)].map(([kind, items]) => ({
      title: FINDING_TITLES[kind],
      items,
    })),
  };
}

function noteOn({ status, attribute, element, doubt }: CapturedMessage): string {
  if (status === 'doubt') return `in doubt: ${doubt}`;
  return status === 'hidden' ? 'not visible' : (attribute ?? element?.kind ?? '');
}

function inReadingOrder({ boxes: [a] }: CapturedMessage, { boxes: [b] }: CapturedMessage): number {
  return a && b ? a.y - b.y || a.x - b.x : Number(!a) - Number(!b);
}
