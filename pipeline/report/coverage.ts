import { groupBy, unique } from '../shared/collections.ts';
import { relativePath } from '../shared/files.ts';
import type { Unit } from './observations.ts';

export type Standing = 'boxed' | 'neverVisible' | 'neverResolved';

export interface CoveredString {
  key: string;
  text: string;
  /** Where the source code uses it, for a PO catalog. */
  references?: string[];
}

export interface CatalogCoverage extends Record<Standing, CoveredString[]> {
  file: string;
  namespace: string;
  total: number;
  percent: number;
}

export interface Coverage {
  total: number;
  boxed: number;
  percent: number;
  catalogs: CatalogCoverage[];
}

export function standingOf({ sightings }: Unit): Standing {
  if (sightings.length === 0) return 'neverResolved';
  return sightings.some(({ message }) => message.boxes.length > 0) ? 'boxed' : 'neverVisible';
}

export function describeUnit({ key, entries }: Unit): CoveredString {
  const references = unique(entries.flatMap(({ po }) => po?.references ?? []));
  return {
    key,
    text: entries.map(({ text }) => text).join(' | '),
    references: references.length > 0 ? references : undefined,
  };
}

/** Rounded down, so that 100 means all. */
const percentOf = (part: number, whole: number): number => (whole === 0 ? 0 : Math.floor((part * 1000) / whole) / 10);

export function coverageOf(units: Unit[], root: string): Coverage {
  const catalogs = [...groupBy(units, ({ catalog }) => catalog)].map(([{ file, namespace }, own]) => {
    const byStanding = groupBy(own, standingOf);
    const list = (standing: Standing): CoveredString[] => byStanding.get(standing)?.map(describeUnit) ?? [];
    const boxed = list('boxed');
    return {
      file: relativePath(root, file),
      namespace,
      total: own.length,
      percent: percentOf(boxed.length, own.length),
      boxed,
      neverVisible: list('neverVisible'),
      neverResolved: list('neverResolved'),
    };
  });
  const boxed = catalogs.reduce((sum, catalog) => sum + catalog.boxed.length, 0);
  return { total: units.length, boxed, percent: percentOf(boxed, units.length), catalogs };
}
