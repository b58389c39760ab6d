/** Which strings a story may be able to show, going by the files that mention each and the code that the story runs. */
import { keyOf, languageOf, type Resolution } from '../../../decorators/protocol/index.ts';
import type { Entry } from '../../catalogs/catalog.ts';
import type { Project } from '../../project/project.ts';
import { readSourceCode } from '../../project/source-code.ts';
import { mentionsIn } from '../../project/usage.ts';
import { memoized, unique } from '../../shared/collections.ts';
import { relativePath } from '../../shared/files.ts';
import { hashOfData } from '../../shared/hash.ts';
import type { Past } from './history.ts';

/** What a build knows of its stories. */
export interface Code {
  files: string[];
  filesNear(storyFile: string, components: string[]): Set<string>;
}

/** A story as far as it has been seen. */
export interface Seen {
  file: string;
  components: string[];
  /** The strings that it has a box for. */
  found: string[];
}

const ID_LENGTH = 10;
/** If the code accounts for fewer of the strings that a story resolves, it may not account for the next either. */
const MIN_TRACED_SHARE = 0.8;

export const idOf = (data: unknown): string => hashOfData(data).slice(0, ID_LENGTH);

/** A string is an entry of a catalog, or all forms of a plural, and is known by a hash. */
export class Aim {
  private readonly stringsByEntry = new Map<Entry, string>();
  private readonly strings;

  /** @param code Absent for a running app, and for a Storybook that does not say what its stories are made of. */
  constructor(
    private readonly project: Project,
    private readonly code: Code | undefined,
  ) {
    const { catalogs, settings } = project;
    this.strings = catalogs.all.flatMap((catalog) =>
      [...Map.groupBy(catalog.entries, (entry) => catalogs.pluralKeyOf(catalog, entry, new Set()))].map(
        ([key, entries]) => ({ id: idOf([relativePath(settings.root, catalog.file), key]), catalog, key, entries }),
      ),
    );
    for (const { id, entries } of this.strings) for (const entry of entries) this.stringsByEntry.set(entry, id);
  }

  /** A message that is in no catalog counts as a string of its own. */
  stringsOf(messages: Resolution[]): string[] {
    const ofMessage = (message: Resolution): string[] =>
      this.project.catalogs
        .find(message)
        .hits?.flatMap(({ entries }) => entries.flatMap((entry) => this.stringsByEntry.get(entry) ?? [])) ?? [
        idOf(keyOf(message)),
      ];
    return unique(messages.flatMap(ofMessage)).sort();
  }

  /** Whether the code tells which strings the story can reach. A key may also come from a server, or from a template. */
  accountsFor({ file, components }: Seen, resolved: string[]): boolean {
    const near = this.stringsNear(file, components);
    const traced = resolved.filter((string) => near.has(string));
    return traced.length > 0 && traced.length >= MIN_TRACED_SHARE * resolved.length;
  }

  /** Those that the story may reach, and that have no box yet. What its own file names is never given up. */
  wantedIn({ file, components, found }: Seen, past: Past): string[] {
    const own = this.stringsNear(file, []);
    const isWanted = (string: string): boolean =>
      !found.includes(string) && !past.hasFound(string) && (own.has(string) || !past.hasGivenUp(string));
    return [...this.stringsNear(file, components)].filter(isWanted).sort();
  }

  /** Whether there are catalogs, and all their strings have a box. */
  isDone({ found }: Seen, past: Past): boolean {
    return this.strings.length > 0 && this.strings.every(({ id }) => past.hasFound(id) || found.includes(id));
  }

  /** Their keys and texts. Undefined unless those are English. */
  wordingsOf(strings: string[]): string[] | undefined {
    if (languageOf(this.project.discovery.sourceLocale) !== 'en') return undefined;
    const wanted = new Set(strings);
    return this.strings.flatMap(({ id, entries }) =>
      wanted.has(id) ? entries.map(({ key, text }) => `${key} ${text}`) : [],
    );
  }

  private stringsNear(file: string, components: string[]): Set<string> {
    const files = [...(this.code?.filesNear(file, components) ?? [])];
    return new Set(files.flatMap((one) => this.mentions('').get(one) ?? []).map(({ id }) => id));
  }

  /** By file. The source is read only once a story is explored. */
  private readonly mentions = memoized(() => {
    const { app, fixtures } = readSourceCode(this.project, this.code?.files);
    const filesOf = mentionsIn([...app, ...fixtures]);
    const all = this.strings.flatMap((string) =>
      unique(filesOf(string).flat()).map((file) => ({ file, id: string.id })),
    );
    return Map.groupBy(all, ({ file }) => file);
  });
}
