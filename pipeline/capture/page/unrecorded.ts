/** Node's half of naming messages by their catalog, for the libraries that have no recorder. */
import path from 'node:path';
import { globSync } from 'tinyglobby';
import { keyOf, type CatalogTexts, type Host, type Lookalikes } from '../../../decorators/protocol/index.ts';
import { catalogEdit } from '../../addon/catalog-hooks.ts';
import { withRecorders } from '../../addon/instrument.ts';
import { withMessageHooks } from '../../addon/paraglide.ts';
import type { Catalog, Entry } from '../../catalogs/catalog.ts';
import { foreignIn } from '../../catalogs/foreign.ts';
import type { Project } from '../../project/project.ts';
import { unique } from '../../shared/collections.ts';
import { foldersUpFrom } from '../../shared/files.ts';
import type { PageSource } from '../../stories/source.ts';
import { ScriptEdits } from './script-edits.ts';

/** Paraglide's catalogs belong to a folder such as `project.inlang`. */
const isInlangs = ({ file }: Catalog): boolean =>
  foldersUpFrom(path.dirname(file))
    .slice(0, 4)
    .some((cwd) => globSync('*.inlang/settings.json', { cwd }).length > 0);

export class Unrecorded {
  private setUp: { catalogs: CatalogTexts[]; scriptEdits: ScriptEdits } | undefined;

  constructor(
    private readonly project: Project,
    private readonly source: PageSource,
  ) {}

  /** What makes a page the catalog page. Most runs never open one. */
  get catalogPage(): NonNullable<Unrecorded['setUp']> {
    if (this.setUp) return this.setUp;
    const catalogs = this.project.catalogs.all.map((catalog) => this.textsOf(catalog));
    const edits = [
      this.source.lacksHooks && withRecorders,
      catalogEdit(catalogs),
      this.project.catalogs.all.some(isInlangs) && withMessageHooks,
    ].filter((one) => one !== false);
    const edit = (script: string): string => edits.reduce((code, next) => next(code), script);
    return (this.setUp = { catalogs, scriptEdits: new ScriptEdits(edit) });
  }

  /** A catalog that a recorder has heard of is left to that recorder. */
  lookalikesOf(...[texts, recorded, instances]: Parameters<Host['lookalikesOf']>): Lookalikes {
    const { catalogs } = this.project;
    const isForeign = foreignIn({ instances }, catalogs);
    const hits = recorded.flatMap((message) => (isForeign(message) ? [] : (catalogs.find(message).hits ?? [])));
    const heard = new Set(hits.map(({ catalog }) => catalog));
    const others = catalogs.all.filter((catalog) => !heard.has(catalog));
    const alike = others.length > 0 ? texts.flatMap((text) => catalogs.lookalikesOf(text)) : [];
    const keys = alike.flatMap(({ catalog, entry }) =>
      heard.has(catalog) ? [] : keyOf({ ...catalog, key: entry.key }),
    );
    return { keys: unique(keys), catalogs: others.map((catalog) => this.idOf(catalog)) };
  }

  private idOf(catalog: Catalog): string {
    return `catalog-${this.project.catalogs.all.indexOf(catalog)}`;
  }

  private textsOf(catalog: Catalog): CatalogTexts {
    const entries = catalog.entries.filter(({ field, text }) => field !== 'note' && text.trim());
    const language = catalog.locale ?? this.project.discovery.sourceLocale;
    // Rails keeps all of a file's strings under its language, which an app may leave out.
    const spellingsOf = ({ key, aliases = [], spellings = [] }: Entry): string[] =>
      unique([...aliases, ...spellings, key.startsWith(`${language}.`) ? key.slice(language.length + 1) : key]).filter(
        (spelling) => spelling !== key,
      );
    return {
      id: this.idOf(catalog),
      namespace: catalog.namespace,
      language,
      entries: entries.map((entry) => [entry.key, entry.text, ...spellingsOf(entry)]),
    };
  }
}
