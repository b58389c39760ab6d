import type { Used } from '../../decorators/protocol/index.ts';
import type { OutputFolder, Slot } from '../output/folder.ts';
import type { CaptureRecord } from '../output/format.ts';
import type { Story } from '../stories/story.ts';
import type { Fingerprints } from './fingerprint.ts';
import type { ChangesSince } from './since-ref.ts';

export interface Job extends Slot {
  file: string;
  tests?: Story['tests'];
  /** A wait timed out last time, so it gets longer. */
  isPatient?: boolean;
  knownFailure?: string;
  /** Why it is captured. A function if that depends on what the story turns out to resolve. */
  reason: string | ((used: Used) => string | undefined);
}

export interface WorkList {
  jobs: Job[];
  /** The slots that need no capture, with their frames if they have a record. */
  current: (Slot & Partial<Pick<CaptureRecord, 'skipped' | 'frames' | 'explored'>> & { components?: string[] })[];
  damaged: Slot[];
}

export interface WorkListContext {
  folder: OutputFolder;
  /** A reason to take everything. */
  everything?: string;
  fingerprints?: Fingerprints;
  since?: ChangesSince;
  failedBefore(slot: Slot): boolean;
}

/** Decides which captures to take, and why. When in doubt, it captures. */
export function listWork(stories: Story[], viewports: string[], context: WorkListContext): WorkList {
  const { folder, everything, fingerprints, since } = context;
  const work: WorkList = { jobs: [], current: [], damaged: [] };

  for (const { id: storyId, file, tests } of stories) {
    for (const viewport of viewports) {
      const slot = { storyId, viewport };
      const record = folder.readRecord(slot);
      const reasonToCapture = (): Job['reason'] | undefined => {
        if (everything) return everything;
        if (context.failedBefore(slot)) return 'it failed last time';
        if (record === undefined) return since ? (since.reasonFor(file) ?? since.changedStringIn) : 'it is new';
        if (!record?.frames.every((frame) => folder.readFrame(slot, frame))) {
          work.damaged.push(slot);
          return 'its stored capture was damaged or of an unknown format';
        }
        if (record.mishaps) return 'its last capture was incomplete';
        return record.inputs && fingerprints
          ? fingerprints.whatChanged({ file, viewport }, record.inputs)
          : 'what it was made from is unknown';
      };
      const reason = reasonToCapture();
      const isPatient = record?.mishaps?.some(({ kind }) => kind === 'wait');
      if (reason) work.jobs.push({ ...slot, file, tests, reason, isPatient });
      else {
        const { skipped, frames, explored, inputs } = record ?? {};
        work.current.push({ ...slot, skipped, frames, explored, components: inputs?.components });
      }
    }
  }
  return work;
}
