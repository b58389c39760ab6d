/** What the last `shoot`, `fit` and `upload` did. If these are lost, an upload only takes the captures for older. */
import * as z from 'zod';
import { readJsonIfValid, writeIfChanged } from '../shared/files.ts';
import { hashOfData } from '../shared/hash.ts';
import type { OutputFolder } from './folder.ts';
import { formatVersion, inputs, revision, shard, type CaptureFile } from './format.ts';

const frame = z.object({ storyId: z.string(), viewport: z.string(), frame: z.string() });
export type FrameName = z.infer<typeof frame>;

const SCHEMAS = {
  shoot: z.object({
    formatVersion,
    date: z.iso.datetime(),
    commit: z.string().optional(),
    /** The frames that had no picture before, or another one. */
    changes: z.array(frame.extend({ change: z.enum(['new', 'changed']) })),
    /** Storybook's configuration folder, from the top of the repository. */
    configDir: z.string().optional(),
    /** Newest first: each run, with the captures that it was the last to take or to find current. */
    checks: z.array(z.object({ revision, slots: z.array(z.string()) })).optional(),
    /** The stories that fail, each with what it was made from, and how many runs have left it untried since. */
    failures: z
      .array(
        z.object({
          storyId: z.string(),
          viewport: z.string(),
          reason: z.string(),
          inputs,
          seconds: z.number(),
          mayBeChance: z.boolean(),
          runsWaited: z.int(),
        }),
      )
      .optional(),
  }),
  fit: z.object({
    formatVersion,
    date: z.iso.datetime(),
    /** These are as in the list of stories, whichever the run selected. */
    build: z.string(),
    stories: z.array(z.object({ id: z.string() })),
    viewports: z.array(z.string()),
    shard: shard.optional(),
  }),
  upload: z.object({
    formatVersion,
    date: z.iso.datetime(),
    /** The frames that are there or were to be, each with the hashes of its picture and its boxes. */
    frames: z.array(
      frame.extend({
        picture: z.string(),
        boxes: z.string().optional(),
        /** Present unless Crowdin has it as it was then. `different` need not be older. */
        state: z.enum(['outdated', 'different', 'absent']).optional(),
        reason: z.string().optional(),
      }),
    ),
    /** The writes that failed, and what stopped the upload if anything did. */
    failures: z.array(z.object({ name: z.string(), reason: z.string() })).optional(),
    error: z.string().optional(),
    /** Each message's string there, or why it has none. */
    strings: z.array(
      z.object({
        namespace: z.string(),
        key: z.string(),
        url: z
          .url({ protocol: /^https?$/ })
          .optional()
          .catch(undefined),
        unmatched: z.string().optional(),
      }),
    ),
  }),
};

export type History = { [Command in keyof typeof SCHEMAS]: z.infer<(typeof SCHEMAS)[Command]> };

export const frameKey = ({ storyId, viewport, frame }: FrameName): string => [storyId, viewport, frame].join('\0');

/** Of all that gives a tag its position. */
export const hashOfBoxes = ({ messages }: CaptureFile): string =>
  hashOfData(messages.flatMap(({ namespace, key, boxes }) => (boxes.length > 0 ? [namespace, key, boxes] : [])));

export function readLast<Command extends keyof History>(
  folder: OutputFolder,
  command: Command,
): History[Command] | undefined {
  return SCHEMAS[command].safeParse(readJsonIfValid(fileOf(folder, command))).data as History[Command] | undefined;
}

export function writeLast<Command extends keyof History>(
  folder: OutputFolder,
  command: Command,
  what: Omit<History[Command], 'formatVersion' | 'date'>,
): void {
  const whole = { formatVersion: formatVersion.value, date: new Date().toISOString(), ...what };
  writeIfChanged(fileOf(folder, command), JSON.stringify(whole));
}

/** `fit` keeps all that it writes in a folder of its own. */
const fileOf = (folder: OutputFolder, command: keyof History): string =>
  folder.recordPath(command === 'fit' ? 'fit' : '', `last-${command}.json`);
