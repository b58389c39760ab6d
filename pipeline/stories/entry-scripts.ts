/** The large scripts that each page of a build loads, edited to load faster. */
import { once } from 'node:events';
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { Worker } from 'node:worker_threads';
import { unique } from '../shared/collections.ts';
import { builtFile } from '../shared/own-package.ts';

/** A smaller one is parsed in less time than it takes to edit it. */
const LARGE_SCRIPT = 1_000_000;

/** By their URLs. One that could not be edited is undefined. */
export function editEntryScripts(folder: string): Map<string, Promise<Uint8Array | undefined>> {
  const isLarge = (url: string): boolean =>
    (statSync(path.join(folder, url), { throwIfNoEntry: false })?.size ?? 0) > LARGE_SCRIPT;
  const large = unique(editableScriptsOf(folder)).filter(isLarge);
  return new Map(large.map((url) => [url, editInThread(path.join(folder, url))]));
}

/** One with a checksum must stay as it is. */
function editableScriptsOf(folder: string): string[] {
  const tags = readFileSync(path.join(folder, 'iframe.html'), 'utf8').match(/<[^>]*"module(?:preload)?"[^>]*>/g) ?? [];
  return tags.flatMap((tag) => (tag.includes('integrity') ? [] : (/\/assets\/[\w.-]+\.js(?=")/.exec(tag) ?? [])));
}

/** It takes up to a second, in which the main thread starts the browser. A run that needs no page does not wait for it. */
async function editInThread(file: string): Promise<Uint8Array | undefined> {
  const thread = new Worker(builtFile('wrap-tries-thread.js'), { workerData: file });
  const answer = once(thread, 'message') as Promise<[Uint8Array]>;
  thread.unref();
  const [script] = await answer.catch(() => []);
  return script;
}
