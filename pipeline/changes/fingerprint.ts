/** What each capture depends on, and whether any of that has changed. */
import { cameFromCatalog, CATALOG, lookupsOf, type Used } from '../../decorators/protocol/index.ts';
import type { Catalogs, MessageRef } from '../catalogs/catalogs.ts';
import type { Inputs, Sameness, StoryList } from '../output/format.ts';
import { memoized, sortedBy, unique, uniqueBy } from '../shared/collections.ts';
import { hashOfData } from '../shared/hash.ts';
import { some } from '../shared/words.ts';
import type { BuildContents } from './build-contents.ts';
import type { CatalogFiles } from './catalog-files.ts';
import type { CodeVersion } from './code/story-code.ts';
import { ChangeReasons } from './reasons.ts';

export interface FingerprintContext {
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

export interface StoryAtViewport {
  file: string;
  viewport: string;
}

const VERSION_LENGTH = 12;

/** Every entry that it looked up, whether it was there or not. */
export function entriesLookedUp({ messages, lookups }: Used): MessageRef[] {
  const all = [...messages.flatMap(lookupsOf), ...lookups];
  return sortedBy(uniqueBy(all, JSON.stringify), JSON.stringify).map(([library, namespace, key]) => ({
    library,
    namespace,
    key,
  }));
}

export const languagesOf = ({ messages }: Used): string[] =>
  unique(messages.flatMap(({ language, askedLanguage }) => [language ?? [], askedLanguage ?? []].flat())).sort();

/** Whether a loaded catalog answered with something that we cannot find in ours, and so cannot watch. */
export const hasUntracedMessage = ({ messages }: Used, catalogs: Catalogs): boolean =>
  messages.some((message) => cameFromCatalog(message) && !catalogs.find(message).hits);

export class Fingerprints {
  private readonly preview: string;
  private readonly staticFiles: string;
  private readonly reasons: ChangeReasons;
  private readonly settingsHash = memoized((viewport) => hashOfData(this.context.settingsOf(viewport)));
  private readonly stringVersions = new Map<string, string>();

  constructor(private readonly context: FingerprintContext) {
    this.preview = context.build.previewHash;
    this.staticFiles = hashOfData([...context.build.staticFiles]);
    this.reasons = new ChangeReasons(context.build, context.earlier);
  }

  /** Undefined if the build does not say what the story is made of. A skipped story has used nothing. */
  inputsOf(
    { file, viewport }: StoryAtViewport,
    used: Used = { messages: [], lookups: [], components: [] },
  ): Inputs | undefined {
    const { tool, browser, explore, catalogs, catalogFiles } = this.context;
    const components = unique(used.components).sort();
    const strings = entriesLookedUp(used).map((lookup): Inputs['strings'][number] => [
      lookup.library,
      lookup.namespace,
      lookup.key,
      this.versionOf(lookup),
    ]);
    const code = this.codeOf(file, { components, strings });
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
      strings,
      allStrings: hasUntracedMessage(used, catalogs) ? catalogs.versionOfAll() : undefined,
      translations: Object.fromEntries(languagesOf(used).map((locale) => [locale, catalogFiles.versionOf(locale)])),
    };
  }

  /** The same for a story that hung or crashed, and so may have used any component and any string. */
  inputsOfUnknown(story: StoryAtViewport): Inputs | undefined {
    const { build, catalogs } = this.context;
    const inputs = this.inputsOf(story, { messages: [], lookups: [], components: build.code.components });
    return inputs && { ...inputs, files: undefined, allStrings: catalogs.versionOfAll() };
  }

  /** Why a capture with these inputs is out of date, or undefined if it is not. */
  whatChanged({ file, viewport }: StoryAtViewport, then: Inputs): string | undefined {
    const { tool, browser, explore } = this.context;
    if (then.tool !== tool) return 'story-context changed';
    if (then.browser !== browser) return 'the browser changed';
    if (then.settings !== this.settingsHash(viewport)) return 'its viewport or the settings changed';
    if (explore && !then.explore) return 'it has not been explored';
    return (
      this.changeInCode(file, then) ??
      (then.staticFiles === this.staticFiles ? this.changeInStrings(then) : this.reasons.inStaticFiles())
    );
  }

  samenessOf(story: StoryAtViewport, then: Inputs): Sameness {
    const code = !this.changeInCode(story.file, then);
    const files = this.codeOf(story.file, then)?.files;
    const file = then.files?.[story.file] === files?.[story.file];
    return { file, code, story: code && !this.changeInStrings(then), inputs: !this.whatChanged(story, then) };
  }

  private codeOf(
    file: string,
    { components = [], strings }: Pick<Inputs, 'components' | 'strings'>,
  ): CodeVersion | undefined {
    return this.context.build.code.versionOf(
      file,
      components,
      strings.some(([library]) => library === CATALOG),
    );
  }

  private changeInCode(file: string, then: Inputs): string | undefined {
    if (then.preview !== this.preview) return this.reasons.inPreview();
    const code = this.codeOf(file, then);
    return then.code === code?.hash ? undefined : this.reasons.inStory(file, then.files, code?.files);
  }

  private changeInStrings(then: Inputs): string | undefined {
    const { catalogs, catalogFiles } = this.context;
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
    const version = this.stringVersions.get(label) ?? this.context.catalogs.versionOf(lookup).slice(0, VERSION_LENGTH);
    this.stringVersions.set(label, version);
    return version;
  }
}
