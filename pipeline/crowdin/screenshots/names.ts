/** Screenshot names. They are stored in users' projects, and alone decide which screenshots are ours. */
import type { Slot } from '../../output/folder.ts';
import { frameLabel, safeName, viewportOfLabel } from '../../output/names.ts';

export class Naming {
  readonly prefix: string;

  constructor(prefix: string, branch: string | undefined) {
    this.prefix = branch ? `${prefix}@${safeName(branch)}__` : prefix;
  }

  nameOf({ storyId, viewport }: Slot, frame: string, namespace: string | undefined): string {
    const parts = [
      safeName(storyId),
      frameLabel(viewport, frame),
      ...(namespace === undefined ? [] : [safeName(namespace)]),
    ];
    return `${this.prefix}${parts.join('__')}.png`;
  }

  /** The story and the viewport in one of our names, as `safeName` spells them. Undefined for any other name. */
  parse(name: string): { story: string; viewport: string } | undefined {
    if (!name.startsWith(this.prefix) || !name.endsWith('.png')) return undefined;
    const parts = name.slice(this.prefix.length, -'.png'.length).split('__');
    const [story, label] = parts;
    if (!story || !label || parts.length > 3 || parts.some((part) => /^[@_]|^$/.test(part))) return undefined;
    // In `auto__web__card--empty__mobile.png`, "web" ends another prefix: a story's id holds "--".
    const isOtherPrefix =
      !/--|^(?:e2e|page)\.|~~/.test(story) && parts.length === 3 && /--|^(?:e2e|page)\./.test(label);
    return isOtherPrefix ? undefined : { story, viewport: viewportOfLabel(label) };
  }
}
