/** Cache Storage and the origin's file system. Few stories write there, so one that does costs a reload. */
import { spyOn } from '../shared/spy.ts';
import { mayHaveWritten } from './storage-writers.ts';

/** Returns a test of whether either has changed since this call. */
export async function watchStoredFiles(): Promise<() => Promise<boolean>> {
  if (!isSecureContext) return () => Promise.resolve(false);
  // The listing shows what a worker added. Only a spy shows that an entry was replaced.
  const first = await listCaches();
  let wasWritten = false;
  for (const method of ['put', 'add', 'addAll'] as const) spyOn(Cache.prototype, method, () => (wasWritten = true));
  spyOn(FileSystemFileHandle.prototype, 'createWritable', () => (wasWritten = true));
  return async () => wasWritten || (mayHaveWritten() && (await listCaches()) !== first);
}

async function listCaches(): Promise<string> {
  const list = async (name: string): Promise<string[]> => {
    const requests = await (await caches.open(name)).keys();
    return [name, ...requests.map(({ url }) => url)];
  };
  return JSON.stringify(await Promise.all((await caches.keys()).map(list)));
}
