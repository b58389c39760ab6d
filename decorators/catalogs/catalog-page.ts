/**
 * The catalog page names the messages of a library that has no recorder. Every library returns its catalog's text, so
 * marks that are put into the catalog come out in the page.
 */
import type { CatalogTexts, MarkedText } from '../protocol/index.ts';
import type { Hooks } from '../shared/hooks.ts';
import type { PageText } from '../text/page-text.ts';
import { Adoption } from './adoption.ts';
import { readEntryMarks } from './entry-marks.ts';
import { Entries } from './entry.ts';

let entries: Entries | undefined;

/** Watches for catalogs in all JSON that the page parses. Node gives those in its scripts to the returned hooks. */
export function markCatalogs(catalogs: CatalogTexts[]): Pick<Hooks, 'adopt' | 'adoptFunction'> {
  const { adopt, adoptFunction } = new Adoption((entries = new Entries(catalogs)));
  const passing = <Result, Original extends (...args: never[]) => Result>(
    original: Original,
    then: (result: Result) => Result,
  ): Original => new Proxy(original, { apply: (target, self, args: never[]) => then(target.apply(self, args)) });

  JSON.parse = passing(Reflect.get(JSON, 'parse'), adopt);
  const { prototype } = Response;
  prototype.json = passing(Reflect.get(prototype, 'json'), (data: Promise<unknown>) => data.then(adopt));
  const response: { get?: object } = Object.getOwnPropertyDescriptor(XMLHttpRequest.prototype, 'response') ?? {};
  Object.defineProperty(XMLHttpRequest.prototype, 'response', { get: passing(response.get as () => unknown, adopt) });
  return { adopt, adoptFunction };
}

/** Undefined in any other page. */
export const readCatalogMarks = (page: PageText): MarkedText | undefined => entries && readEntryMarks(page, entries);
