/** The pseudo-locale: a message's own words grow, and its values, tags and plural form stay. */
import type { Resolution } from '../protocol/index.ts';

/** By the source's length. Nine in ten real translations grow less: docs/fit.md has the method. */
const GROWTH: [upTo: number, factor: number][] = [
  [5, 2.25],
  [10, 1.9],
  [20, 1.75],
  [30, 1.6],
  [50, 1.5],
  [70, 1.35],
  [Infinity, 1.3],
];
/** Tags, placeholders that are filled in later, entities and addresses. */
const NOT_WORDS = /<[^<>]*>|\{+[^{}]*\}+|%\w+|&#?\w+;|\]\([^()]*\)|\S+:\/\/\S+|\S+@\S+/g;
const WORD = /[\p{L}\p{M}]+/gu;
const VOWEL = /[aeiouy]/i;

export const lengthInTranslation = (length: number): number =>
  Math.round(length * (GROWTH.find(([upTo]) => length <= upTo)?.[1] ?? 1));

export function lengthened(text: string, { values, template }: Pick<Resolution, 'values' | 'template'>): string {
  const blank = (part: string): string => '\0'.repeat(part.length);
  const ownText = Object.values(values)
    .filter(Boolean)
    .reduce((rest, value) => withoutValue(rest, value, blank), text.replace(NOT_WORDS, blank));
  const words = [...ownText.matchAll(WORD)].filter(([word]) => template?.includes(word) ?? true);

  const { length } = ownText.replaceAll('\0', '');
  let extra = lengthInTranslation(length) - length;
  let letters = words.reduce((sum, [word]) => sum + word.length, 0);
  for (const { 0: word, index } of words.toReversed()) {
    const share = Math.round((extra * word.length) / letters);
    text = text.slice(0, index) + stretched(word, share) + text.slice(index + word.length);
    extra -= share;
    letters -= word.length;
  }
  return text;
}

function withoutValue(text: string, value: string, blank: (part: string) => string): string {
  const literal = value.replace(/[\\^$.*+?()[\]{}|/]/g, '\\$&');
  return text.replace(new RegExp(`(?<!\\p{Script=Latin})${literal}(?!\\p{Script=Latin})`, 'gu'), blank);
}

/** Repeats vowels, which keeps the word readable. A word with few of them repeats all its letters. */
function stretched(word: string, extra: number): string {
  const letters = word.match(/\P{M}\p{M}*/gu) ?? [];
  const vowels = letters.flatMap((letter, index) => (VOWEL.test(letter) ? index : []));
  const places = 2 * vowels.length >= extra ? vowels : [...letters.keys()];
  const isCapitals = word.length > 1 && word === word.toUpperCase();
  return letters
    .map((letter, index) => {
      const turn = places.indexOf(index);
      const times = turn < 0 ? 0 : Math.ceil((extra - turn) / places.length);
      return letter + (isCapitals ? letter : letter.toLowerCase()).repeat(Math.max(0, times));
    })
    .join('');
}
