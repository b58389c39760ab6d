import { importFile, type Imported, type Spelling } from './import.ts';

/** The behaviours that Crowdin's documents leave open. */
export interface Quirks extends Spelling {
  stringBased?: boolean;
  /** Pictures wider than this are stored smaller. */
  maxWidth?: number;
  /** A listed screenshot carries only this many of its tags. */
  embeddedTags?: number;
  /** A tag without a position comes back with zeros, or with none. */
  zeroPositions?: boolean;
  singleUseStorage?: boolean;
  hideDuplicates?: boolean;
  /** What a screenshot's link gives, if not the file that was sent. */
  download?: 'other bytes' | 'jpeg' | 'smaller' | 'redirect' | 'refusal';
  /** A link from a listing has expired by the time that it is used. */
  shortLivedLinks?: boolean;
  /** A new picture clears the tags, even if it is told to keep them. */
  dropsPreviousTags?: boolean;
}

export interface Position {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface StoredTag {
  id: number;
  stringId: number;
  position?: Position;
  createdAt?: string;
}

export interface StoredString extends Imported {
  id: number;
  fileId: number;
  branchId: number | null;
  masterStringId: number | null;
}

export interface StoredScreenshot {
  id: number;
  name: string;
  png: Buffer;
  size: { width: number; height: number };
  tags: StoredTag[];
  updatedAt?: string;
}

/** One Crowdin project. */
export class ProjectState {
  readonly branches: { id: number; name: string }[] = [];
  readonly files: { id: number; path: string; type: string; branchId: number | null }[] = [];
  readonly strings = new Map<number, StoredString>();
  readonly screenshots = new Map<number, StoredScreenshot>();
  readonly storages = new Map<number, Buffer>();
  readonly quirks: Quirks;
  /** Another host than the API's. */
  downloadUrl = '';
  private lastId = 0;
  private seconds = 0;

  constructor(quirks: Quirks) {
    this.quirks = quirks;
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** A time for what one request writes, later than all before. */
  nextTime(): string {
    return new Date(Date.UTC(2025, 0, 1, 0, 0, ++this.seconds)).toISOString().replace('.000Z', '+00:00');
  }

  /** What a person does in Crowdin's editor, an hour later. */
  addTag(name: string, stringId: number, position?: Position): void {
    this.seconds += 3600;
    this.screenshotNamed(name)?.tags.push({ id: this.nextId(), stringId, position, createdAt: this.nextTime() });
  }

  /** What `crowdin upload sources` does. A string that is still there keeps its id, and one that is gone loses its tags. */
  importSource(
    path: string,
    content: string,
    { type, branch = this.quirks.stringBased ? 'main' : undefined }: { type?: string; branch?: string } = {},
  ): void {
    const branchId = branch
      ? findOrAdd(
          this.branches,
          ({ name }) => name === branch,
          () => ({ id: this.nextId(), name: branch }),
        ).id
      : null;
    const fullPath = branch ? `/${branch}${path}` : path;
    const file = findOrAdd(
      this.files,
      (other) => other.path === fullPath,
      () => ({ id: this.nextId(), path: fullPath, type: type ?? 'auto', branchId }),
    );

    const all = [...this.strings.values()];
    const old = Map.groupBy(
      all.filter(({ fileId }) => fileId === file.id),
      ({ identifier }) => identifier,
    );
    for (const imported of importFile(path, content, type, this.quirks)) {
      const id = old.get(imported.identifier)?.shift()?.id ?? this.nextId();
      const master = this.quirks.hideDuplicates
        ? all.find((other) => other.id < id && other.text === imported.text)
        : undefined;
      this.strings.set(id, { ...imported, id, fileId: file.id, branchId, masterStringId: master?.id ?? null });
    }
    for (const { id } of [...old.values()].flat()) this.strings.delete(id);
    for (const screenshot of this.screenshots.values())
      screenshot.tags = screenshot.tags.filter(({ stringId }) => this.strings.has(stringId));
  }

  screenshotNamed(name: string): StoredScreenshot | undefined {
    return [...this.screenshots.values()].find((screenshot) => screenshot.name === name);
  }

  names(): string[] {
    return [...this.screenshots.values()].map(({ name }) => name).sort();
  }
}

function findOrAdd<Item>(items: Item[], matches: (item: Item) => boolean, make: () => Item): Item {
  const item = items.find(matches) ?? make();
  if (!items.includes(item)) items.push(item);
  return item;
}
