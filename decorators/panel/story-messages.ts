import { cameFromCatalog, lookupsOf, type Resolution } from '../protocol/index.ts';
import { journal, Recording } from '../recorders/journal.ts';

/** What the open story has resolved, and when. */
export class StoryMessages extends Recording {
  private readonly latest = new WeakMap<Resolution, number>();

  /** @param isOthers Whether what is resolved now comes from other stories' files. */
  constructor(private readonly isOthers: () => boolean) {
    super();
  }

  override add(identity: string, message: Resolution): void {
    if (this.isOthers()) return journal.outside.add(identity, message);
    super.add(identity, message);
    this.latest.set(message, performance.now());
  }

  /**
   * All but the missing keys that may have been mended: by an edit since, or by a catalog that came late.
   * @param editedAt When the dev server last sent changed code.
   */
  current(editedAt: number): Resolution[] {
    const all = [...this.messages.values()];
    const isMended = (message: Resolution, index: number): boolean =>
      (this.latest.get(message) ?? 0) < editedAt || all.slice(index + 1).some((later) => answers(later, message));
    return all.filter((message, index) => cameFromCatalog(message) || !isMended(message, index));
  }
}

/** `file_other` answers for `file`. */
const answers = (later: Resolution, asked: Resolution): boolean =>
  cameFromCatalog(later) &&
  lookupsOf(asked).some(([, namespace, key]) => namespace === later.namespace && key === later.key);
