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
  /** A write to a screenshot's tags also moves its `updatedAt`. */
  tagsCountAsUpdate?: boolean;
  /** A page of a list has no more items than this, whatever was asked for. */
  pageSize?: number;
  /** By how many items a list has shifted when a later page is read, as when someone adds or deletes meanwhile. */
  shift?: () => number;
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
  createdAt?: string;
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
  private lastTime = 0;

  constructor(quirks: Quirks) {
    this.quirks = quirks;
  }

  nextId(): number {
    return ++this.lastId;
  }

  /** A time for what one request writes, later than all before. */
  nextTime(): string {
    this.lastTime = Math.max(Date.now(), this.lastTime + 1);
    return new Date(this.lastTime).toISOString().replace('Z', '+00:00');
  }

  setTags(screenshot: StoredScreenshot, tags: StoredTag[]): void {
    screenshot.tags = tags;
    if (this.quirks.tagsCountAsUpdate) screenshot.updatedAt = this.nextTime();
  }

  /** What a person does in Crowdin's editor. */
  addTag(name: string, stringId: number, position?: Position): void {
    this.editTags(name, (tags) => [...tags, { stringId, position }]);
  }

  /** Likewise. A tag that comes back without its `id` is saved as a new one. */
  editTags(name: string, edit: (tags: StoredTag[]) => Omit<StoredTag, 'id'>[]): void {
    const screenshot = this.screenshotNamed(name) as StoredScreenshot;
    const createdAt = this.nextTime();
    this.setTags(
      screenshot,
      edit(screenshot.tags).map((tag) => ({ id: this.nextId(), createdAt, ...tag })),
    );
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
