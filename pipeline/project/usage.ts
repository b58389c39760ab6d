/** Which source files use a string. */
import type { Catalog, Entry } from '../catalogs/catalog.ts';
import { unique } from '../shared/collections.ts';
import { inOneLine } from '../shared/words.ts';
import type { SourceFile } from './source-code.ts';

/** A quoted text, or the start of a template. The lookahead finds one inside another too, as in `:title="t('a')"`. */
const LITERAL = /(?=(?:'((?:[^'\\\n]|\\.)*)'|"((?:[^"\\\n]|\\.)*)"|`((?:[^`\\$]|\\.)*)(?:`|(\$\{))))/g;
/** What stands before a key, as against any other text. */
export const ASKS = /(?:\b(?:t|tc|_|rich|markup|raw)\(|\b(?:i18nKey|keypath|id|defaultMessage)\s*[=:]\s*\{?)\s*$/;
const LOOK_BEHIND = 60;

/** For each text, the files that have it in quotes. */
class Literals {
  readonly asked = new Map<string, Set<string>>();
  readonly quoted = new Map<string, Set<string>>();

  read(file: string, code: string): void {
    for (const { 1: single, 2: double, 3: template, 4: goesOn, index } of code.matchAll(LITERAL)) {
      const text = inOneLine((single ?? double ?? template ?? '').replace(/\\(['"`])/g, '$1')) + (goesOn ? '*' : '');
      const isAsked = ASKS.test(code.slice(Math.max(0, index - LOOK_BEHIND), index));
      const withoutNamespace = text.replace(/^[\w/-]+[:|]/, '');
      for (const files of isAsked ? [this.asked, this.quoted] : [this.quoted])
        for (const name of [text, withoutNamespace]) files.set(name, (files.get(name) ?? new Set<string>()).add(file));
    }
  }
}

/** Returns the files of a string, relative to the project, in groups from the surest to the least sure. */
export function mentionsIn(
  files: SourceFile[],
): (string: { catalog: Catalog; key: string; entries: Entry[] }) => string[][] {
  const literals = new Literals();
  for (const { file, code } of files) literals.read(file, code);
  const asking = (text: string): string[] => [...(literals.asked.get(text) ?? [])];
  const quoting = (text: string): string[] => [...(literals.quoted.get(text) ?? [])];

  return ({ key, entries, catalog }) => {
    const references = entries.flatMap(({ po }) => po?.references ?? []).map((place) => place.replace(/:\d+$/, ''));
    const keys = unique([key, [...(catalog.mount ?? [catalog.namespace]), key].join('.')]);
    const halves = keys.flatMap((whole) =>
      [...whole.matchAll(/\.(?=\S)/g)].map(({ index }) => [whole.slice(0, index), whole.slice(index + 1)] as const),
    );
    // From the surest sign to the least: `t('a.b')` or `t('b')` under the prefix 'a', `t(`a.${b}`)`, and 'a.b' anywhere.
    const signs = [
      references,
      [
        ...[...keys, ...entries.flatMap(({ field, text }) => (field ? inOneLine(text) : []))].flatMap(asking),
        ...halves.flatMap(([prefix, rest]) => asking(rest).filter((file) => literals.quoted.get(prefix)?.has(file))),
      ],
      halves.flatMap(([prefix]) => quoting(`${prefix}.*`)),
      keys.flatMap(quoting),
    ];
    return signs.filter((files) => files.length > 0).map((files) => unique(files).sort());
  };
}
