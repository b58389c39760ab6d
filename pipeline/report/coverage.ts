import { isReadable, type CapturedMessage } from '../output/format.ts';
import { sum, unique } from '../shared/collections.ts';
import { relativePath } from '../shared/files.ts';
import type { CatalogString } from './observations.ts';

export type Standing = 'boxed' | 'neverVisible' | 'neverResolved';

export interface CoveredString {
  key: string;
  text: string;
  /** It is boxed only as an element's attribute, such as an `aria-label`, so no picture has its words. */
  onlyAttribute?: true;
  /** It is boxed only in a story that has chosen another language. */
  onlyInOtherLanguage?: true;
  /** Where the source code uses it, for a PO catalog. */
  references?: string[];
  /** For a string that is never resolved, the source files that use it. */
  usedIn?: string[];
}

export interface CatalogCoverage extends Record<Standing, CoveredString[]> {
  file: string;
  namespace: string;
  total: number;
  /** How many of the boxed strings can be read in a picture. */
  readable: number;
  percent: number;
}

export interface Coverage {
  total: number;
  boxed: number;
  percent: number;
  /** Of the boxed strings, those whose words can be read in a picture. */
  readable: number;
  readablePercent: number;
  catalogs: CatalogCoverage[];
  /** The source files whose strings no story resolves, those with the most first. */
  storiesToWrite: { file: string; strings: number }[];
  /** How many of the strings that are never resolved no source file mentions. */
  unmentioned: number;
}

const boxedSightings = ({ sightings }: CatalogString): CapturedMessage[] =>
  sightings.flatMap(({ message }) => (message.boxes.length > 0 ? message : []));

export function standingOf(catalogString: CatalogString): Standing {
  if (catalogString.sightings.length === 0) return 'neverResolved';
  return boxedSightings(catalogString).some(({ inOtherLanguage }) => !inOtherLanguage) ? 'boxed' : 'neverVisible';
}

export const canBeRead = (catalogString: CatalogString): boolean =>
  boxedSightings(catalogString).some((message) => isReadable(message) && !message.inOtherLanguage);

export function describeUnit(catalogString: CatalogString): CoveredString {
  const { key, entries, usedIn } = catalogString;
  const isBoxed = standingOf(catalogString) === 'boxed';
  const references = unique(entries.flatMap(({ po }) => po?.references ?? []));
  return {
    key,
    text: entries.map(({ text }) => text).join(' | '),
    onlyAttribute: (isBoxed && !canBeRead(catalogString)) || undefined,
    onlyInOtherLanguage: (!isBoxed && boxedSightings(catalogString).length > 0) || undefined,
    references: references.length > 0 ? references : undefined,
    usedIn,
  };
}

/** Rounded down, so that 100 means all. */
const percentOf = (part: number, whole: number): number => (whole === 0 ? 0 : Math.floor((part * 1000) / whole) / 10);

export function coverageOf(catalogStrings: CatalogString[], root: string): Coverage {
  const catalogs = [...Map.groupBy(catalogStrings, ({ catalog }) => catalog)].map(([{ file, namespace }, own]) => {
    const byStanding = Map.groupBy(own, standingOf);
    const list = (standing: Standing): CoveredString[] => byStanding.get(standing)?.map(describeUnit) ?? [];
    const boxed = list('boxed');
    return {
      file: relativePath(root, file),
      namespace,
      total: own.length,
      readable: own.filter(canBeRead).length,
      percent: percentOf(boxed.length, own.length),
      boxed,
      neverVisible: list('neverVisible'),
      neverResolved: list('neverResolved'),
    };
  });
  const boxed = sum(catalogs.map((catalog) => catalog.boxed.length));
  const readable = sum(catalogs.map((catalog) => catalog.readable));
  const byFile = Map.groupBy(catalogStrings.flatMap(({ usedIn = [] }) => usedIn).sort(), String);
  return {
    total: catalogStrings.length,
    boxed,
    percent: percentOf(boxed, catalogStrings.length),
    readable,
    readablePercent: percentOf(readable, catalogStrings.length),
    catalogs,
    storiesToWrite: [...byFile]
      .map(([file, { length }]) => ({ file, strings: length }))
      .sort((a, b) => b.strings - a.strings),
    unmentioned: catalogStrings.filter(({ usedIn }) => usedIn?.length === 0).length,
  };
}

export const readabilityOf = ({ boxed, readable, readablePercent }: Coverage): string =>
  `The words of ${readable} can be read in it (${readablePercent}%), and ${boxed - readable} are only an element's attribute.`;
