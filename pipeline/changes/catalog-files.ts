import path from 'node:path';
import { isCompiledModule } from '../catalogs/compiled.ts';
import { filesOf, type Discovery } from '../catalogs/discover.ts';
import { isPseudoLocale, languageOf, normalizeLocale } from '../shared/locales.ts';
import { MODULE } from '../catalogs/module.ts';
import { moduleIfValid } from '../catalogs/mounts.ts';
import { readIfPresent, relativePath } from '../shared/files.ts';
import { hashOf, hashOfData } from '../shared/hash.ts';

/** A module that holds more than texts counts as code. */
const isOnlyData = (file: string): boolean =>
  !MODULE.test(file) || isCompiledModule(file) || moduleIfValid(file)?.isOnlyData === true;

/** The catalog files as they are on disk, in all languages. */
export class CatalogFiles {
  readonly all: Set<string>;
  /** Those that are compared by key or by language, and not as code. */
  readonly watched: Set<string>;
  private readonly hashes: Map<string, string>;
  private readonly fingerprints: Set<string>;

  constructor(
    private readonly root: string,
    private readonly discovery: Discovery,
  ) {
    const files = [...filesOf(discovery.sources), ...discovery.translations.map(({ file }) => file)];
    this.all = new Set(files.filter(isOnlyData));
    this.hashes = new Map([...this.all].map((file) => [file, hashOf(readIfPresent(file) ?? '')]));
    // An app may merge `en-GB.json` over `en.json` and still call its language "en", so such a file counts as code.
    const isDialect = ({ locale }: { locale: string }): boolean =>
      !isPseudoLocale(locale) && languageOf(locale) === languageOf(discovery.sourceLocale);
    const dialects = new Set(discovery.translations.filter(isDialect).map(({ file }) => file));
    this.watched = new Set([...this.all].filter((file) => !dialects.has(file)));
    this.fingerprints = new Set([...this.watched].map((file) => `${path.basename(file)} ${this.hashes.get(file)}`));
  }

  /**
   * Whether a module or a static file of the build is one of the catalogs. A build made from an older
   * catalog does not count: its copy is then ordinary code, and so a later build will be noticed.
   */
  readonly isCatalog = ({ id, fileHash }: { id: string; fileHash?: string }): boolean =>
    fileHash !== undefined && this.fingerprints.has(`${path.posix.basename(id)} ${fileHash}`);

  /** The catalogs that a story in `locale` may read, beside the source's. */
  translationsFor(locale: string): string[] {
    const { sourceLocale, translations } = this.discovery;
    if (normalizeLocale(locale) === normalizeLocale(sourceLocale)) return [];
    const isDialect = languageOf(locale) === languageOf(sourceLocale);
    const comparable = isDialect ? normalizeLocale : languageOf;
    const own = translations.filter((translation) => comparable(translation.locale) === comparable(locale));
    return (own.length > 0 || isDialect ? own : translations).map(({ file }) => file);
  }

  versionOf(locale: string, except: string[] = []): string {
    const files = this.translationsFor(locale).filter((file) => !except.includes(file));
    return hashOfData(files.map((file) => [relativePath(this.root, file), this.hashes.get(file)]));
  }
}
