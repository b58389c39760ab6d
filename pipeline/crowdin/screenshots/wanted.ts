/** The screenshots and tags that the output folder calls for. */
import type { Size } from '../../shared/pictures.ts';
import type { OutputFolder, Slot, StoredFrame } from '../../output/folder.ts';
import type { CapturedMessage } from '../../output/format.ts';
import { groupBy, sortedBy, uniqueBy } from '../../shared/collections.ts';
import { displayPath } from '../../shared/files.ts';
import type { Tag } from '../client/api.ts';
import type { Naming } from './names.ts';
import type { StringFinder } from '../matching/string-finder.ts';

export interface Wanted extends Slot {
  name: string;
  /** Undefined where namespaces are joined. */
  namespace: string | undefined;
  frame: StoredFrame;
  size: Size;
  /** Positions are in the pixels of our picture. */
  tags: Tag[];
  /** The strings whose box is their element's, which tells a translator less than their words would. */
  indirect: number[];
  /** It has messages that found no string. They may yet, so it is kept even with no tag. */
  awaitsStrings: boolean;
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
  findStrings: StringFinder;
  viewportOrder: string[];
  warn: (warning: string) => void;
}

export const tagLabel = ({ stringId, position: at }: Tag): string =>
  at ? `${stringId}@${at.x},${at.y},${at.width},${at.height}` : `${stringId}`;

export function surveyFolder(
  folder: OutputFolder,
  { naming, joinNamespaces, findStrings, viewportOrder, warn }: Options,
): Survey {
  const screenshots: Wanted[] = [];
  const slots: Slot[] = [];
  const unmatched = new Map<string, Unmatched>();
  const warnOfDamage = (file: string): void =>
    warn(`${displayPath(file)} is damaged, so its screenshots stay as they are. Run shoot again.`);

  const tagsOf = (messages: CapturedMessage[]): Pick<Wanted, 'tags' | 'indirect' | 'awaitsStrings'> => {
    const found = messages.map((message) => ({ ...message, ...findStrings(message) }));
    for (const { namespace, key, reason } of found)
      if (reason) unmatched.set(`${namespace}\0${key}`, { namespace, key, reason });
    const tags = found.flatMap(({ ids, boxes }) =>
      ids.flatMap((stringId) => (boxes.length > 0 ? boxes.map((position) => ({ stringId, position })) : { stringId })),
    );
    return {
      tags: uniqueBy(tags, tagLabel),
      indirect: found.flatMap(({ status, ids }) => (status === 'attribute' ? ids : [])),
      awaitsStrings: found.some(({ ids }) => ids.length === 0),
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
