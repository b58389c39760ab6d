/** The screenshots and tags that the output folder calls for. */
import type { Size } from '../../shared/pictures.ts';
import type { OutputFolder, Slot, StoredFrame } from '../../output/folder.ts';
import type { CapturedMessage } from '../../output/format.ts';
import { groupBy, sortedBy, uniqueBy } from '../../shared/collections.ts';
import { displayPath } from '../../shared/files.ts';
import type { Tag } from '../client/api.ts';
import type { Naming } from './names.ts';
import type { StringFinder } from '../matching/string-finder.ts';
import { tagLabel } from './tags.ts';

export interface Wanted extends Slot {
  name: string;
  /** Undefined where namespaces are joined. */
  namespace: string | undefined;
  frame: StoredFrame;
  size: Size;
  /** Positions are in the pixels of our picture. */
  tags: Tag[];
  /** The same, before any is left to another screenshot. */
  possibleTags: Tag[];
  /** The strings whose words can be read in it. The box of an `aria-label`, say, tells a translator less. */
  readable: number[];
  /** Its messages that found no string. */
  unmatched: CapturedMessage[];
}

export interface Unmatched {
  namespace: string;
  key: string;
  reason: string;
}

export interface Survey {
  screenshots: Wanted[];
  /** The slots with a good capture, whose screenshots are all in `screenshots`. */
  slots: Slot[];
  unmatched: Unmatched[];
}

interface Options {
  naming: Naming;
  joinNamespaces: boolean;
  finder: StringFinder;
  viewportOrder: string[];
  warn: (warning: string) => void;
}

const SHOWN_ATTRIBUTES = new Set<unknown>(['placeholder', 'value']);

const isReadable = ({ status, attribute }: CapturedMessage): boolean =>
  status === 'visible' || (status === 'attribute' && SHOWN_ATTRIBUTES.has(attribute));

export function surveyFolder(
  folder: OutputFolder,
  { naming, joinNamespaces, finder, viewportOrder, warn }: Options,
): Survey {
  const screenshots: Wanted[] = [];
  const slots: Slot[] = [];
  const unmatched = new Map<string, Unmatched>();
  const warnOfDamage = (file: string): void =>
    warn(`${displayPath(file)} is damaged, so its screenshots stay as they are. Run shoot again.`);

  const tagsOf = (messages: CapturedMessage[]): Pick<Wanted, 'tags' | 'possibleTags' | 'readable' | 'unmatched'> => {
    const found = messages.map((message) => ({ ...message, ...finder.find(message) }));
    for (const { namespace, key, reason } of found)
      if (reason) unmatched.set(`${namespace}\0${key}`, { namespace, key, reason });
    const all = found.flatMap(({ ids, boxes }) =>
      ids.flatMap((stringId) => (boxes.length > 0 ? boxes.map((position) => ({ stringId, position })) : { stringId })),
    );
    const tags = uniqueBy(all, tagLabel);
    return {
      tags,
      possibleTags: tags,
      readable: found.filter(isReadable).flatMap(({ ids }) => ids),
      unmatched: found.filter(({ reason }) => reason),
    };
  };

  for (const record of folder.records(warnOfDamage)) {
    const slot = { storyId: record.storyId, viewport: record.viewport };
    const captures = folder.readCaptures(record);
    if (captures) slots.push(slot);
    else warnOfDamage(folder.framePath(slot, '', 'capture'));
    for (const [index, frame] of record.frames.entries()) {
      const capture = captures?.[index];
      if (!capture) continue;
      for (const [namespace, messages] of groupBy(capture.messages, (message) =>
        joinNamespaces ? undefined : message.namespace,
      )) {
        screenshots.push({
          ...slot,
          name: naming.nameOf(slot, frame.name, namespace),
          namespace,
          frame,
          size: capture.image,
          ...tagsOf(messages),
        });
      }
    }
  }

  const rank = ({ storyId, viewport, frame, name }: Wanted): string =>
    [storyId, String(viewportOrder.indexOf(viewport)).padStart(4), frame.name, name].join('\0');
  return {
    screenshots: sortedBy(screenshots, rank),
    slots,
    unmatched: sortedBy(unmatched, ([label]) => label).map(([, one]) => one),
  };
}
