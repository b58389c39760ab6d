/** What plugins add to a build once its modules are compiled, as UnoCSS does its styles. No module's hash covers that. */
import { hashOf, hashOfData } from '../shared/hash.ts';
import type { ModuleNamer } from './graph.ts';

export class LateAdditions {
  private readonly hashes = new Set<string>();

  constructor(private readonly namer: ModuleNamer) {}

  /** Only the stretch that differs counts, so that a banner on each chunk is the same whatever the chunks hold. */
  note(before: string, after: string): void {
    if (before === after) return;
    // Most plugins leave the rest as it is, and that may begin with the same letters as what they add.
    const at = after.indexOf(before);
    const added = at >= 0 ? after.slice(0, at) + after.slice(at + before.length) : differenceOf(before, after);
    this.hashes.add(hashOf(this.namer.withoutLocalPaths(added)));
  }

  /** Undefined if nothing was added. */
  get hash(): string | undefined {
    return this.hashes.size > 0 ? hashOfData([...this.hashes].sort()) : undefined;
  }
}

function differenceOf(before: string, after: string): string {
  const shortest = Math.min(before.length, after.length);
  let [start, end] = [0, 0];
  while (start < shortest && before[start] === after[start]) start++;
  while (end < shortest - start && before.at(-1 - end) === after.at(-1 - end)) end++;
  return after.slice(start, after.length - end);
}
