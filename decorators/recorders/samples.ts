/** Some messages of each instance or provider. By them Node tells the app's from those of its dependencies. */
import { hashOf } from '../shared/hash.ts';
import type { Capture, Sample } from '../protocol/index.ts';
import { unwatched } from './message-reads.ts';
import { isPrecompiled } from './message-tree.ts';

const NAMESPACES = 4;
const KEYS = 6;

export const samples: NonNullable<Capture['instances']> = {};
const known = new WeakMap<object, Map<string, string>>();

/** Lingui compiles a plain text to `["Save"]`, and FormatJS to `[{ type: 0, value: "Save" }]`. */
function plainTextOf(message: unknown): string | undefined {
  if (!Array.isArray(message)) return typeof message === 'string' ? message : undefined;
  const [only, other] = message as (string | { type?: unknown; value?: unknown })[];
  if (other !== undefined) return undefined;
  const text = typeof only === 'object' && only?.type === 0 ? only.value : only;
  return typeof text === 'string' ? text : undefined;
}

function messagesIn(tree: unknown, path: string[], library: string): Sample['messages'] {
  const isCompiled = Array.isArray(tree) ? library !== 'i18next' : library === 'vue-i18n' && isPrecompiled(tree);
  if (typeof tree !== 'object' || tree === null || isCompiled)
    return path.length > 0 ? [{ key: path.join('.'), text: plainTextOf(tree) }] : [];
  return Object.entries(tree).flatMap(([name, part]) => messagesIn(part, [...path, name], library));
}

interface Source {
  library: string;
  language: string | undefined;
  /** The key under which the messages stand, if they are only a part of all. */
  prefix?: string;
}

/**
 * Returns the name of a sample, or undefined if nothing is loaded.
 * @param bundles One language's messages, by namespace.
 */
export function sampleOfBundles(
  source: Source,
  bundles: Record<string, unknown> | undefined,
  used: string,
): string | undefined {
  if (!bundles) return undefined;
  const namespaces = [...new Set([used, ...Object.keys(bundles).slice(0, NAMESPACES)])];
  return nameOf(source, bundles, `${namespaces.join()} ${used in bundles}`, () =>
    namespaces.map((name) => [name, bundles[name]]),
  );
}

/** The same, for a library whose messages are one tree. */
export function sampleOfTree(source: Source, messages: unknown, namespace: string): string | undefined {
  const tree = unwatched(messages);
  if (typeof tree !== 'object' || tree === null) return undefined;
  return nameOf(source, tree, `${source.language} ${source.prefix}`, () => [[namespace, tree]]);
}

function nameOf(
  { library, language, prefix }: Source,
  owner: object,
  label: string,
  trees: () => [string, unknown][],
): string | undefined {
  const names = known.get(owner) ?? new Map<string, string>();
  if (names.has(label)) return names.get(label);
  const sample = trees().flatMap(([namespace, tree]) => {
    const all = messagesIn(tree, prefix ? [prefix] : [], library);
    const messages = all.filter((_message, index) => index % Math.ceil(all.length / KEYS) === 0);
    return messages.length > 0 ? { namespace, language, messages } : [];
  });
  if (sample.length === 0) return undefined;
  const name = String(hashOf(JSON.stringify([library, sample])));
  samples[name] = sample;
  known.set(owner, names.set(label, name));
  return name;
}
