/** The screenshots and tags that the output folder calls for. */
import path from 'node:path';
import type { OutputFolder, Slot, StoredFrame } from '../../output/folder.ts';
import { isReadable, type CapturedMessage, type Revision } from '../../output/format.ts';
import type { History } from '../../output/history.ts';
import { safeName } from '../../output/names.ts';
import { Revisions } from '../../output/revisions.ts';
import { sortedBy, uniqueBy } from '../../shared/collections.ts';
import { displayPath } from '../../shared/files.ts';
import type { Listener } from '../../shared/listener.ts';
import type { Size } from '../../shared/pictures.ts';
import { matchesAny } from '../../shared/words.ts';
import type { Tag } from '../client/api.ts';
import type { StringFinder } from '../matching/string-finder.ts';
import type { Naming } from './names.ts';
import { tagLabel } from './tags.ts';

export interface LocalScreenshot extends Slot {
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
  /** The strings that its story has put into another language than the source. */
  inOtherLanguage: number[];
  /** Its messages that found no string. */
  unmatched: CapturedMessage[];
  revision: Revision;
  /** Its story had not finished loading, so it is better than no picture but may replace none. */
  isProvisional: boolean;
}

/** Equal for the screenshots of one picture's namespaces. */
export const pictureLabel = ({ storyId, viewport, frame }: LocalScreenshot): string =>
  [storyId, viewport, frame.name].join('\0');

export interface Unmatched {
  namespace: string;
  key: string;
  reason: string;
}

export interface LocalState {
  screenshots: LocalScreenshot[];
  /** The slots with a sound record. One that is not complete may lack screenshots that its story gives. */
  slots: (Slot & { revision: Revision; isComplete: boolean })[];
  /** By folder name. One viewport's picture can stand for another's, so the whole story is left alone. */
  damagedStories: Set<string>;
  /** That of the list of stories. */
  revision: Revision;
  unmatched: Unmatched[];
  strings: History['upload']['strings'];
}

interface Options {
  naming: Naming;
  joinNamespaces: boolean;
  finder: StringFinder;
  viewportOrder: string[];
  ignoreKeys: (string | RegExp)[];
  warn: Listener['warn'];
}

export function readLocalState(
  folder: OutputFolder,
  { naming, joinNamespaces, finder, viewportOrder, ignoreKeys, warn }: Options,
): LocalState {
  const screenshots: LocalScreenshot[] = [];
  const slots: LocalState['slots'] = [];
  const revisions = new Revisions(folder);
  const strings = new Map<string, LocalState['strings'][number]>();
  const damagedStories = new Set<string>();
  const noteDamage = (file: string, story: string): void => {
    damagedStories.add(story);
    warn(`${displayPath(file)} is damaged, so that story's screenshots stay as they are. Run shoot again.`, {
      kind: 'damaged',
    });
  };

  const tagsOf = (
    messages: CapturedMessage[],
  ): Pick<LocalScreenshot, 'tags' | 'possibleTags' | 'readable' | 'inOtherLanguage' | 'unmatched'> => {
    const found = messages.map((message) => ({ ...message, ...finder.find(message) }));
    for (const { namespace, key, reason, url } of found) {
      const label = `${namespace}\0${key}`;
      if (reason && matchesAny(ignoreKeys, key)) continue;
      if (reason || !strings.has(label)) strings.set(label, { namespace, key, url, unmatched: reason });
    }
    const all = found.flatMap(({ ids, boxes }) =>
      ids.flatMap((stringId) => (boxes.length > 0 ? boxes.map((position) => ({ stringId, position })) : { stringId })),
    );
    const tags = uniqueBy(all, tagLabel);
    const idsOf = (flag: true | undefined): Set<number> =>
      new Set(found.flatMap(({ ids, inOtherLanguage }) => (inOtherLanguage === flag ? ids : [])));
    return {
      tags,
      possibleTags: tags,
      readable: found.filter(isReadable).flatMap(({ ids }) => ids),
      inOtherLanguage: [...idsOf(true).difference(idsOf(undefined))],
      unmatched: found.filter(({ reason }) => reason),
    };
  };

  for (const record of folder.records((file) => noteDamage(file, path.basename(path.dirname(file))))) {
    const slot = { storyId: record.storyId, viewport: record.viewport };
    const revision = revisions.of(record);
    slots.push({ ...slot, revision, isComplete: !record.mishaps });
    for (const frame of record.frames) {
      const capture = folder.readCapture(record, frame);
      if (!capture) {
        noteDamage(folder.framePath(slot, frame.name, 'capture'), safeName(slot.storyId));
        continue;
      }
      for (const [namespace, messages] of Map.groupBy(capture.messages, (message) =>
        joinNamespaces ? undefined : message.namespace,
      )) {
        screenshots.push({
          ...slot,
          name: naming.nameOf(slot, frame.name, namespace),
          namespace,
          frame,
          size: capture.image,
          revision,
          isProvisional: record.isProvisional ?? false,
          ...tagsOf(messages),
        });
      }
    }
  }

  const rank = ({ storyId, viewport, frame, name }: LocalScreenshot): string =>
    [storyId, String(viewportOrder.indexOf(viewport)).padStart(4), frame.name, name].join('\0');
  const isSound = ({ storyId }: Slot): boolean => !damagedStories.has(safeName(storyId));
  const inOrder = sortedBy(strings, ([label]) => label).map(([, one]) => one);
  return {
    screenshots: sortedBy(screenshots.filter(isSound), rank),
    slots: slots.filter(isSound),
    damagedStories,
    revision: revisions.latest,
    unmatched: inOrder.flatMap(({ namespace, key, unmatched: reason }) => (reason ? { namespace, key, reason } : [])),
    strings: inOrder,
  };
}
