/** Finds a catalog entry among Crowdin's strings. How Crowdin spells identifiers is not documented. */
import type { Catalog, Entry } from '../../catalogs/catalog.ts';
import type { MessageRef } from '../../catalogs/catalogs.ts';
import { isLocale } from '../../shared/locales.ts';
import { pluralStem } from '../../catalogs/plurals.ts';
import { unique } from '../../shared/collections.ts';
import type { RemoteString } from '../client/api.ts';

export type Match = { string: RemoteString } | { string?: undefined; reason: string };

const MAX_IDENTIFIER = 512;
const NOT_THERE: Match = { reason: 'Crowdin has no such string yet' };

const textsOf = ({ text }: RemoteString): string[] => (typeof text === 'string' ? [text] : Object.values(text ?? {}));
const comparable = (text: string): string => text.normalize().trim();
export const hasText = (string: RemoteString, text: string): boolean =>
  textsOf(string).map(comparable).includes(comparable(text));
const words = (text: string): string => ` ${text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim()} `;
const isPlural = ({ text }: RemoteString): boolean => typeof text === 'object' && text !== null;

/** Whether the key is part of the string's identifier, however that is spelled and whichever form of a plural it is. */
export function hasKey({ identifier }: RemoteString, { key }: MessageRef): boolean {
  return words(identifier).includes(words(pluralStem(key) ?? key));
}

/** The strings of one Crowdin file, or of a whole string-based project. */
export class StringPool {
  private readonly byIdentifier: Map<string, RemoteString[]>;
  private readonly byText: Map<string | undefined, RemoteString[]>;
  private readonly byMsgid: Map<string | undefined, Entry[]>;
  private readonly byKey: Map<string, Entry[]>;

  /** @param mayHoldOthers The pool may have strings of other files, so an equal identifier is not enough. */
  constructor(
    readonly strings: RemoteString[],
    catalog: Catalog,
    private readonly mayHoldOthers: boolean,
  ) {
    this.byIdentifier = Map.groupBy(strings, ({ identifier }) => identifier);
    this.byText = Map.groupBy(strings, (string) => textsOf(string)[0]);
    this.byMsgid = Map.groupBy(catalog.entries, ({ po }) => po?.msgid);
    this.byKey = Map.groupBy(catalog.entries, ({ key }) => key);
  }

  match(entry: Entry): Match {
    return entry.po ? this.matchPo(entry, entry.po.msgid) : this.matchPath(entry);
  }

  private matchPath(entry: Entry): Match {
    const path = entry.path ?? [entry.key];
    const stem = pluralStem(String(path.at(-1)));
    const find = (parts: (string | number)[]): RemoteString[] =>
      spellingsOf(parts).flatMap((identifier) => this.byIdentifier.get(identifier) ?? []);
    const tiers = [
      find(path),
      // The file type `i18next_json` makes one string of a plural's forms.
      stem ? find([...path.slice(0, -1), stem]).filter(isPlural) : [],
      // File types that know records, such as `chrome` and `react_intl`, make one string of each.
      entry.field === 'text' ? find(path.slice(0, -1)) : [],
      // Lingui's own JSON style keeps a record under each id.
      ...(path.length === 1 ? [find([...path, 'translation']), find([...path, 'message'])] : []),
      // A YAML file's root may be its language, which Crowdin may drop.
      path.length > 1 && isLocale(String(path[0]))
        ? find(path.slice(1)).filter((string) => hasText(string, entry.text))
        : [],
    ];
    const candidates = tiers.find((tier) => tier.length > 0) ?? [];
    if (candidates.length === 0) return NOT_THERE;
    const hasTwin = (this.byKey.get(entry.key)?.length ?? 0) > 1;
    if (candidates.length === 1 && !this.mayHoldOthers && !hasTwin) return only(candidates);

    const sameText = candidates.filter((string) => hasText(string, entry.text));
    if (sameText.length === 0)
      return { reason: "Crowdin's string of this identifier has another text, and may be another file's" };
    const sameShape = sameText.filter((string) => isPlural(string) === (candidates === tiers[1]));
    return only(sameShape.length > 0 ? sameShape : sameText);
  }

  private matchPo(entry: Entry, msgid: string): Match {
    // An identifier may have the context joined to it, or be cut short.
    const byText = [msgid, entry.text]
      .flatMap((text) => this.byText.get(text) ?? [])
      .filter(
        ({ identifier }) =>
          (identifier.includes(msgid) || msgid.length > MAX_IDENTIFIER) && !this.byMsgid.has(identifier),
      );
    const siblings = this.byMsgid.get(msgid) ?? [entry];
    const candidates = unique([...(this.byIdentifier.get(msgid) ?? []), ...byText]);
    const [first] = candidates;
    if (!first) return NOT_THERE;
    const isPlain = first.identifier === msgid || msgid.length > MAX_IDENTIFIER;
    if (siblings.length === 1 && candidates.length === 1 && isPlain) return only(candidates);

    const own = candidates.filter((string) => ownerOf(string, siblings, candidates) === entry);
    if (own.length > 1)
      return only(
        own.filter((string) => sameSet(referencesIn(string).map(fileOf), entry.po?.references.map(fileOf) ?? [])),
        own.length,
      );
    return own.length > 0
      ? only(own)
      : {
          reason:
            "several entries share this msgid, and none of Crowdin's strings shows this one's msgctxt or references",
        };
  }
}

function only(strings: RemoteString[], candidates = strings.length): Match {
  const [string] = strings;
  return string && strings.length === 1 ? { string } : { reason: `${candidates} strings in Crowdin could be meant` };
}

/** With dotted keys quoted or not, with arrows or dots, and with an array's index in brackets or not. */
function spellingsOf(path: (string | number)[]): string[] {
  const quoted = path.map((part) => (String(part).includes('.') ? `"${part}"` : part));
  const bracketed = (parts: (string | number)[]): string =>
    parts.map((part, index) => (typeof part === 'number' ? `[${part}]` : index === 0 ? part : `.${part}`)).join('');
  return unique(
    [quoted, path].flatMap((parts) => [parts.join('.'), bracketed(parts), parts.join('->'), parts.join(' -> ')]),
  );
}

/** Which of the entries with one msgid a string came from: by the msgctxt that it shows, else by its references. */
function ownerOf(string: RemoteString, siblings: Entry[], candidates: RemoteString[]): Entry | undefined {
  const named = contextNamedBy(string, siblings);
  if (named) return named;
  const showsContexts = candidates.some((other) => contextNamedBy(other, siblings));
  const possible = showsContexts ? siblings.filter(({ po }) => !po?.msgctxt) : siblings;
  if (
    string.identifier !== siblings[0]?.po?.msgid &&
    string.identifier.replace(siblings[0]?.po?.msgid ?? '', '').match(/[\p{L}\p{N}]/u)
  )
    return undefined;
  if (showsContexts && possible.length === 1 && !/\S/.test(freeTextOf(string))) return possible[0];

  // Line numbers drift between uploads, so the files alone are tried first.
  for (const view of [fileOf, String]) {
    const references = referencesIn(string).map(view);
    const owners = possible.filter(
      ({ po }) => references.length > 0 && sameSet(references, po?.references.map(view) ?? []),
    );
    if (owners.length === 1) return owners[0];
  }
  return undefined;
}

function contextNamedBy(string: RemoteString, siblings: Entry[]): Entry | undefined {
  const shown = words(`${string.identifier.replace(siblings[0]?.po?.msgid ?? '', ' ')} ${freeTextOf(string)}`);
  const named = siblings
    .map((entry) => ({ entry, context: words(entry.po?.msgctxt ?? '') }))
    .filter(({ context }) => context.trim() && shown.includes(context));
  // "verb" is also in "verb, formal". Two that are not part of one another name nothing.
  const widest = named.filter(({ context }) => named.every((other) => context.includes(other.context)));
  return widest.length === 1 ? widest[0]?.entry : undefined;
}

/** A string's context, less the PO comments and the section that `describe` fills. */
const freeTextOf = ({ context }: RemoteString): string => context.replace(/✨.*/s, '').replace(/^#.*/gm, '');
const referencesIn = ({ context }: RemoteString): string[] =>
  [...context.matchAll(/^#: *(.*\S)/gm)].map(([, reference = '']) => reference);
const fileOf = (reference: string): string => reference.replace(/:\d+$/, '');
const sameSet = (a: string[], b: string[]): boolean =>
  a.every((item) => b.includes(item)) && b.every((item) => a.includes(item));
