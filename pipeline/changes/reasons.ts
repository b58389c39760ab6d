/** Names the files that made a capture out of date. */
import type { StoryList } from '../output/format.ts';
import { unique } from '../shared/collections.ts';
import { some } from '../shared/words.ts';
import type { BuildContents } from './build-contents.ts';
import { displayName } from './code/story-code.ts';

type Hashes = Record<string, string>;

export class ChangeReasons {
  /** The files that differ from the last run's in any way, whether or not that matters to a story. */
  private readonly edited: Set<string>;
  private readonly wholeFiles: Set<string>;
  private previewReason: string | undefined;

  constructor(
    private readonly build: BuildContents,
    private readonly earlier: StoryList | undefined,
  ) {
    const edited = Object.entries(build.hashesById()).filter(([id, hash]) => earlier?.modules[id] !== hash);
    this.edited = new Set(edited.map(([id]) => displayName(id)));
    this.wholeFiles = build.wholeFiles;
  }

  inPreview(): string {
    const { code } = this.build;
    return (this.previewReason ??= this.explain(
      this.earlier?.previewFiles,
      code.preview.files,
      undefined,
      'the preview',
    ));
  }

  inStory(file: string, then: Hashes | undefined, now: Hashes | undefined): string {
    return this.explain(then, now, file, 'its code');
  }

  inStaticFiles(): string {
    const names = [...this.build.staticFiles.keys()].map((name) => `/${name}`);
    return this.sentence(names.filter(this.isEdited), 'a static file');
  }

  /** Prefers files that were edited. An edit can also add an untouched file to a story, as a new import does. */
  private explain(then: Hashes = {}, now: Hashes = {}, storyFile: string | undefined, otherwise: string): string {
    const differing = Object.keys({ ...then, ...now }).filter((name) => then[name] !== now[name]);
    const suspects = [
      () => differing.filter(this.isEdited),
      () => differing.filter((name) => name in then && name in now),
      () => (this.build.filesOf(storyFile) ?? []).map(displayName).filter(this.isEdited),
    ];
    return this.sentence(
      suspects.reduce((names: string[], find) => (names.length > 0 ? names : find()), []),
      otherwise,
    );
  }

  private readonly isEdited = (name: string): boolean => this.edited.has(name);

  private sentence(names: string[], otherwise: string): string {
    if (names.length === 0) return `${otherwise} changed`;
    const isWhole = names.every((name) => this.wholeFiles.has(name));
    const remark = isWhole ? ', and the import graph decides for code that could not be read as an ES module' : '';
    return `${some(unique(names).sort())} changed${remark}`;
  }
}
