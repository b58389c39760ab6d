/** Keeps what one story stores in IndexedDB from the next, without a reload. */
import { mayHaveWritten } from './storage-writers.ts';

interface Store {
  name: string;
  keys: IDBValidKey[];
  values: unknown[];
  autoIncrement: boolean;
}

interface Contents {
  version: number;
  stores: Store[];
}

const openUnwatched = indexedDB.open.bind(indexedDB);
const deleteUnwatched = indexedDB.deleteDatabase.bind(indexedDB);
const listUnwatched = indexedDB.databases.bind(indexedDB);

/**
 * Restores IndexedDB between stories. A database that a story created only gets its first contents back, since the app
 * may keep its connection open. It is deleted when the next story opens it, perhaps with another schema.
 */
class Databases {
  /** A story has used a connection that we had closed. */
  disturbed = false;

  private isPreviewLoaded = false;
  /** What each database held when the preview had loaded, or when a story had created it. */
  private readonly firstContents = new Map<string, Promise<Contents>>();
  private readonly createdByStories = new Map<string, { connections: IDBDatabase[]; isStale: boolean }>();

  watch(): void {
    indexedDB.open = (name, version) => {
      this.deleteIfStale(name);
      const request = IDBFactory.prototype.open.call(indexedDB, name, version);
      if (this.isPreviewLoaded) this.follow(name, request);
      return request;
    };
    indexedDB.deleteDatabase = (name) => {
      this.deleteIfStale(name);
      if (this.createdByStories.delete(name)) this.firstContents.delete(name);
      return IDBFactory.prototype.deleteDatabase.call(indexedDB, name);
    };
    indexedDB.databases = async () =>
      (await listUnwatched()).filter(({ name = '' }) => !this.createdByStories.get(name)?.isStale);
  }

  async rememberPreviews(): Promise<void> {
    for (const { name = '' } of await listUnwatched()) this.firstContents.set(name, withConnection(name, read));
    await Promise.all(this.firstContents.values());
    this.isPreviewLoaded = true;
  }

  /** Undoes the writes of a story, a worker or a frame. Returns what they changed, or undefined if that failed. */
  async restore(): Promise<string[] | undefined> {
    for (const database of this.createdByStories.values()) database.isStale = true;
    if (!mayHaveWritten()) return [];
    const names = (await listUnwatched()).map(({ name = '' }) => name);
    if (names.length !== this.firstContents.size) return undefined;

    const changes: string[] = [];
    for (const name of names) {
      const first = await this.firstContents.get(name);
      const now = await withConnection(name, read);
      if (first?.version !== now.version) return undefined;
      if (serialize(now) === serialize(first)) continue;
      await withConnection(name, (connection) => write(connection, first));
      // Auto-increment keys cannot be reset. Putting the last one in the label makes a repeat differ, and so reload.
      const generated = now.stores.flatMap(({ keys, autoIncrement }) => (autoIncrement ? keys.slice(-1) : []));
      changes.push(`database ${name} ${JSON.stringify(generated)}`);
    }
    return changes;
  }

  private follow(name: string, request: IDBOpenDBRequest): void {
    let isNew = false;
    request.addEventListener('upgradeneeded', ({ oldVersion }) => (isNew = oldVersion === 0));
    request.addEventListener('success', () => {
      if (isNew) {
        this.createdByStories.set(name, { connections: [], isStale: false });
        this.firstContents.set(name, read(request.result));
      }
      this.createdByStories.get(name)?.connections.push(request.result);
    });
  }

  private deleteIfStale(name: string): void {
    const database = this.createdByStories.get(name);
    if (!database?.isStale) return;
    for (const connection of database.connections) {
      connection.close();
      connection.transaction = (...args) => {
        this.disturbed = true;
        return IDBDatabase.prototype.transaction.apply(connection, args);
      };
    }
    this.createdByStories.delete(name);
    this.firstContents.delete(name);
    deleteUnwatched(name);
  }
}

function resultOf<T>(request: IDBRequest<T>): Promise<T> {
  return new Promise((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('A database request failed.'));
  });
}

async function withConnection<T>(name: string, work: (connection: IDBDatabase) => Promise<T>): Promise<T> {
  const connection = await resultOf(openUnwatched(name));
  return work(connection).finally(() => connection.close());
}

async function read(connection: IDBDatabase): Promise<Contents> {
  const readStore = async (name: string): Promise<Store> => {
    const store = connection.transaction(name).objectStore(name);
    const [keys, values] = await Promise.all([resultOf(store.getAllKeys()), resultOf<unknown[]>(store.getAll())]);
    return { name, keys, values, autoIncrement: store.autoIncrement };
  };
  return { version: connection.version, stores: await Promise.all([...connection.objectStoreNames].map(readStore)) };
}

async function write(connection: IDBDatabase, { stores }: Contents): Promise<void> {
  const requests = stores.flatMap(({ name, keys, values }): IDBRequest[] => {
    const store = connection.transaction(name, 'readwrite').objectStore(name);
    const put = (value: unknown, index: number): IDBRequest =>
      store.put(value, store.keyPath === null ? keys[index] : undefined);
    return [store.clear(), ...values.map(put)];
  });
  await Promise.all(requests.map(resultOf));
}

let unreadables = 0;

/** A blob's bytes cannot be read on the spot, so a store that holds one always counts as changed. */
function serialize(contents: Contents): string {
  return JSON.stringify(contents, (_key, value: unknown) => {
    if (value instanceof Map || value instanceof Set) return [...value] as unknown[];
    if (value instanceof ArrayBuffer) return new Uint8Array(value).join();
    if (typeof value === 'bigint' || value instanceof RegExp) return String(value);
    return value instanceof Blob ? unreadables++ : value;
  });
}

export const databases = new Databases();
