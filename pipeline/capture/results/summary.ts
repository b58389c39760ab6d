import { slotKey, type Slot, type StoredFrame } from '../../output/folder.ts';
import type { Failure, Mishap } from '../../output/format.ts';
import { frameKey, type History } from '../../output/history.ts';
import { sortedBy, unique, uniqueBy } from '../../shared/collections.ts';

export interface ShootResult {
  captured: string[];
  unchanged: string[];
  skipped: string[];
  /** Of the captured and the unchanged, those that resolve no message. */
  withoutPicture: string[];
  failed: Failure[];
  /** The captures in which something went wrong, and which the next run takes again. */
  incomplete: Failure[];
  /** The app's i18n libraries of which no message was recorded. */
  unhooked: string[];
  /** The stories that the run was for. */
  selected: string[];
  /** Why each captured story was taken. */
  reasons: Record<string, string>;
  /** The pictures of all selected stories, new or not. */
  pictures: string[];
  /** Those of them that are new, or have other pixels. */
  changed: string[];
  /** What would make the run faster, as lines to print. */
  advice: string[];
}

/** Sums up what became of each story over its viewports. */
export class ShootSummary {
  readonly reasons = new Map<string, string>();
  readonly failed: Failure[] = [];
  /** The slots that this run has an answer for, good or bad. */
  readonly settled = new Set<string>();
  /** The slots that it took, or found to be current. */
  readonly checked: Slot[] = [];
  private readonly incomplete = new Map<string, Failure>();
  /** By slot, as a run can come to one twice. */
  private readonly picturesAt = new Map<string, string[]>();
  private readonly changesSoFar: History['shoot']['changes'] = [];
  private readonly current: string[] = [];
  private readonly hasPicture = new Map<string, boolean>();
  private readonly skipped: string[] = [];

  addCaptured(slot: Slot, reason: string, pictures: string[]): void {
    this.settled.add(slotKey(slot));
    this.checked.push(slot);
    this.reasons.set(slot.storyId, reason);
    this.addPictures(slot, pictures);
  }

  addChanges({ storyId, viewport }: Slot, before: StoredFrame[], after: StoredFrame[]): void {
    for (const { name, picture } of after) {
      const old = before.find((frame) => frame.name === name);
      if (old?.picture !== picture)
        this.changesSoFar.push({ storyId, viewport, frame: name, change: old ? 'changed' : 'new' });
    }
  }

  /** @param pictures Undefined if the folder has no record of it. */
  addUnchanged(slot: Slot, pictures?: string[]): void {
    this.current.push(slot.storyId);
    this.checked.push(slot);
    if (pictures) this.addPictures(slot, pictures);
  }

  addSkipped(slot: Slot): void {
    this.settled.add(slotKey(slot));
    this.checked.push(slot);
    this.skipped.push(slot.storyId);
  }

  addFailed({ storyId, viewport }: Slot, reason: string): void {
    this.settled.add(slotKey({ storyId, viewport }));
    this.failed.push({ storyId, viewport, reason });
  }

  addIncomplete({ storyId, viewport }: Slot, mishaps: Mishap[]): void {
    const key = slotKey({ storyId, viewport });
    this.settled.add(key);
    this.incomplete.set(key, { storyId, viewport, reason: mishaps.map(({ reason }) => reason).join(' ') });
  }

  addPictures(slot: Slot, pictures: string[]): void {
    const { storyId } = slot;
    this.hasPicture.set(storyId, pictures.length > 0 || (this.hasPicture.get(storyId) ?? false));
    this.picturesAt.set(slotKey(slot), pictures);
  }

  get changes(): History['shoot']['changes'] {
    return sortedBy(uniqueBy(this.changesSoFar, frameKey), frameKey);
  }

  /** Stories were captured, and neither they nor the unchanged ones have a picture. */
  get isSilent(): boolean {
    return this.pictures.length === 0 && this.reasons.size > 0;
  }

  result(): Omit<ShootResult, 'advice' | 'changed' | 'unhooked' | 'selected'> {
    const incomplete = sortedBy(this.incomplete.values(), slotKey);
    const listed = new Set([...this.reasons.keys(), ...[...this.failed, ...incomplete].map(({ storyId }) => storyId)]);
    const unchanged = new Set(this.current.filter((id) => !listed.has(id)));
    return {
      captured: [...this.reasons.keys()].sort(),
      unchanged: [...unchanged].sort(),
      skipped: unique(this.skipped.filter((id) => !listed.has(id) && !unchanged.has(id))).sort(),
      withoutPicture: [...this.hasPicture].flatMap(([id, has]) => (has ? [] : id)).sort(),
      failed: sortedBy(this.failed, slotKey),
      incomplete,
      reasons: Object.fromEntries(sortedBy(this.reasons, ([id]) => id)),
      pictures: this.pictures.sort(),
    };
  }

  private get pictures(): string[] {
    return [...this.picturesAt.values()].flat();
  }
}
