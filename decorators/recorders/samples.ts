/** Some keys of each i18next instance. By them Node tells the app's instances from those of its dependencies. */
import { hashOf } from '../hash.ts';
import type { Capture } from '../types.ts';

const NAMESPACES = 4;
const KEYS = 6;

export const samples: NonNullable<Capture['instances']> = {};
const known = new WeakMap<object, Map<string, string>>();

function keysIn(tree: unknown, path: string[] = []): string[] {
  if (typeof tree !== 'object' || tree === null) return path.length > 0 ? [path.join('.')] : [];
  return Object.entries(tree).flatMap(([name, part]) => keysIn(part, [...path, name]));
}

/**
 * Returns the name of a sample, or undefined if nothing is loaded.
 * @param bundles One language's messages, by namespace.
 */
export function sampleOf(bundles: Record<string, unknown> | undefined, usedNamespace: string): string | undefined {
  if (!bundles) return undefined;
  const namespaces = [...new Set([usedNamespace, ...Object.keys(bundles).slice(0, NAMESPACES)])];
  const names = known.get(bundles) ?? new Map<string, string>();
  const label = `${namespaces.join()} ${usedNamespace in bundles}`;
  if (names.has(label)) return names.get(label);

  const sample = namespaces.flatMap((namespace) => {
    const all = keysIn(bundles[namespace]);
    const keys = all.filter((_key, index) => index % Math.ceil(all.length / KEYS) === 0);
    return keys.length > 0 ? { namespace, keys } : [];
  });
  if (sample.length === 0) return undefined;
  const name = String(hashOf(JSON.stringify(sample)));
  samples[name] = sample;
  known.set(bundles, names.set(label, name));
  return name;
}
