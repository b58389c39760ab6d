/** Which entries a text on a page looks like. It proves nothing, but tells whether a proof is worth its cost. */
import { variantsOf, type Variant } from '../../decorators/protocol/index.ts';
import { unique } from '../shared/collections.ts';
import type { Catalog, Entry } from './catalog.ts';

export interface Lookalike {
  catalog: Catalog;
  entry: Entry;
}

/** The words of an entry that may stand together in one text node. */
interface Phrase extends Lookalike {
  words: string[];
  /** Values may stand between its words and around them. */
  hasValues: boolean;
}

/** Some scripts have no spaces, so each of their characters counts as a word. */
const WORD = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Thai}]|[\p{L}\p{M}]+/gu;
/** A placeholder that `variantsOf` does not know, such as `:name`, or an entity. */
const NO_WORD = /(?<=^|\s)[:@$%]\w+|&#?\w+;/g;
/** An app may join a message with other text: "Undo (Ctrl+Z)". */
const MAX_WORDS_PER_OWN = 3;

const wordsOf = (text: string): string[] => text.toLowerCase().match(WORD) ?? [];

export class Lookalikes {
  private readonly byLongestWord: Map<string | undefined, Phrase[]>;

  constructor(catalogs: Catalog[]) {
    const phrases = catalogs.flatMap((catalog) =>
      catalog.entries
        .filter(({ field }) => field !== 'note')
        .flatMap((entry) =>
          variantsOf(entry.text)
            .flatMap(phrasesOf)
            .map((phrase) => ({ ...phrase, catalog, entry })),
        ),
    );
    this.byLongestWord = Map.groupBy(phrases, ({ words }) => words.toSorted((a, b) => b.length - a.length)[0]);
  }

  /** If some entries have just these words, the others do not count. */
  of(text: string): Lookalike[] {
    const words = wordsOf(text);
    const alike = unique(words)
      .flatMap((word) => this.byLongestWord.get(word) ?? [])
      .filter((phrase) => standsIn(phrase, words));
    const equal = alike.filter((phrase) => phrase.words.length === words.length);
    return equal.length > 0 ? equal : alike;
  }
}

/** A tag ends a text node. So may a value, if it is an element. */
function phrasesOf({ parts }: Variant): Pick<Phrase, 'words' | 'hasValues'>[] {
  const text = parts.map((part) => (typeof part === 'string' ? part : part.name ? '\0' : '\n')).join('');
  const runs = text.replace(NO_WORD, '\0').split('\n');
  return unique([...runs, ...runs.flatMap((run) => run.split('\0'))])
    .map((run) => ({ words: wordsOf(run), hasValues: run.includes('\0') }))
    .filter(({ words }) => words.length > 0);
}

function standsIn({ words: own, hasValues }: Phrase, words: string[]): boolean {
  const found = words.reduce((count, word) => count + Number(word === own[count]), 0);
  const sharesEnd = own[0] === words[0] || own.at(-1) === words.at(-1);
  return found === own.length && (words.length <= MAX_WORDS_PER_OWN * own.length || (hasValues && sharesEnd));
}
