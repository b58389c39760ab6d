/** What each capture depends on, and whether any of that has changed. */
import type { Capture, LibraryLookup } from '../../decorators/types.ts';
import type { Catalogs, MessageRef } from '../catalogs/catalogs.ts';
import type { Inputs, Sameness, StoryList } from '../output/format.ts';
import { memoized, unique } from '../shared/collections.ts';
import { hashOfData } from '../shared/hash.ts';
import { some } from '../shared/words.ts';
import type { BuildContents } from './build-contents.ts';
import type { CatalogFiles } from './catalog-files.ts';
import { Culprits } from './culprits.ts';

export interface World {
  tool: string;
  browser: string;
  settingsOf(viewport: string): unknown;
  explore: boolean;
  build: BuildContents;
  catalogs: Catalogs;
  catalogFiles: CatalogFiles;
  /** What the last run saw. It serves only to name what changed. */
  earlier: StoryList | undefined;
}

export interface Subject {
  file: string;
  viewport: string;
}

const VERSION_LENGTH = 12;

/** Every entry that a capture looked up, whether it was there or not. */
export function lookupsOf({ frames, lookups }: Capture): MessageRef[] {
  const made = frames.flatMap(({ messages }) =>
    messages.flatMap(({ library, namespace, key, lookups: tried }) =>
      (tried ?? [[namespace, key]]).map((lookup) => [library, ...lookup]),
    ),
  );
  const distinct = unique([...made, ...lookups].map((parts) => JSON.stringify(parts)));
  return distinct.sort().map((json) => {
    const [library, namespace, key] = JSON.parse(json) as LibraryLookup;
    return { library, namespace, key };
  });
}

export function languagesOf({ frames }: Capture): string[] {
  return unique(
    frames.flatMap(({ messages }) =>
      messages.flatMap(({ language, askedLanguage }) => [language ?? [], askedLanguage ?? []].flat()),
    ),
  ).sort();
}

/** Whether a loaded catalog answered with something that we cannot find in ours, and so cannot watch. */
export function hasUntracedMessage({ frames }: Capture, catalogs: Catalogs): boolean {
  return frames.some(({ messages }) =>
    messages.some((message) => (message.language || message.library === 'custom') && !catalogs.find(message).hits),
  );
}

export class Fingerprints {
  private readonly preview: string;
  private readonly staticFiles: string;
  private readonly culprits: Culprits;
  private readonly settingsHash = memoized((viewport) => hashOfData(this.world.settingsOf(viewport)));
  private readonly stringVersions = new Map<string, string>();

  constructor(private readonly world: World) {
    this.preview = world.build.previewHash;
    this.staticFiles = hashOfData([...world.build.staticFiles]);
    this.culprits = new Culprits(world.build, world.earlier);
  }

  /** Undefined if the build does not say what the story is made of. `capture` is absent for a skipped story. */
  inputsOf({ file, viewport }: Subject, capture?: Capture): Inputs | undefined {
    const { tool, browser, explore, build, catalogs, catalogFiles } = this.world;
    const components = unique(capture?.components ?? []).sort();
    const code = build.code.versionOf(file, components);
    if (!code) return undefined;
    return {
      tool,
      browser,
      settings: this.settingsHash(viewport),
      explore: explore || undefined,
      preview: this.preview,
      staticFiles: this.staticFiles,
      code: code.hash,
      components,
      files: code.files,
      strings: (capture ? lookupsOf(capture) : []).map((lookup) => [
        lookup.library,
        lookup.namespace,
        lookup.key,
        this.versionOf(lookup),
      ]),
      allStrings: capture && hasUntracedMessage(capture, catalogs) ? catalogs.versionOfAll() : undefined,
      translations: Object.fromEntries(
        (capture ? languagesOf(capture) : []).map((locale) => [locale, catalogFiles.versionOf(locale)]),
      ),
    };
  }

  /** Why a capture with these inputs is out of date, or undefined if it is not. */
  whatChanged({ file, viewport }: Subject, then: Inputs): string | undefined {
    const { tool, browser, explore } = this.world;
    if (then.tool !== tool) return 'story-context changed';
    if (then.browser !== browser) return 'the browser changed';
    if (then.settings !== this.settingsHash(viewport)) return 'its viewport or the settings changed';
    if (explore && !then.explore) return 'it has not been explored';
    return (
      this.changeInCode(file, then) ??
      (then.staticFiles === this.staticFiles ? this.changeInStrings(then) : this.culprits.inStaticFiles())
    );
  }

  samenessOf(subject: Subject, then: Inputs): Sameness {
    const code = !this.changeInCode(subject.file, then);
    const files = this.world.build.code.versionOf(subject.file, then.components ?? [])?.files;
    const file = then.files?.[subject.file] === files?.[subject.file];
    return { file, code, story: code && !this.changeInStrings(then), inputs: !this.whatChanged(subject, then) };
  }

  private changeInCode(file: string, then: Inputs): string | undefined {
    if (then.preview !== this.preview) return this.culprits.inPreview();
    const code = this.world.build.code.versionOf(file, then.components ?? []);
    return then.code === code?.hash ? undefined : this.culprits.inStory(file, then.files, code?.files);
  }

  private changeInStrings(then: Inputs): string | undefined {
    const { catalogs, catalogFiles } = this.world;
    const strings = then.strings.filter(
      ([library, namespace, key, version]) => version !== this.versionOf({ library, namespace, key }),
    );
    if (strings.length > 0)
      return `the string ${some(strings.map(([, namespace, key]) => `${namespace}:${key || '*'}`))} changed`;
    if (then.allStrings && then.allStrings !== catalogs.versionOfAll())
      return 'a catalog changed, and not all of its messages could be traced to one';
    const locale = Object.keys(then.translations).find(
      (name) => then.translations[name] !== catalogFiles.versionOf(name),
    );
    return locale && `the "${locale}" catalog changed`;
  }

  private versionOf(lookup: MessageRef): string {
    const label = `${lookup.library}\0${lookup.namespace}\0${lookup.key}`;
    const version = this.stringVersions.get(label) ?? this.world.catalogs.versionOf(lookup).slice(0, VERSION_LENGTH);
    this.stringVersions.set(label, version);
    return version;
  }
}
