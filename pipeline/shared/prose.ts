/** Tells words that want translating from numbers, dates and codes. */

const MONTHS =
  'jan(?:uary)?|feb(?:ruary)?|mar(?:ch)?|apr(?:il)?|may|june?|july?|aug(?:ust)?|sep(?:t|tember)?|oct(?:ober)?|nov(?:ember)?|dec(?:ember)?';
const DAYS = '(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?';
const UNITS = '[ap]\\.?m\\.?|utc|gmt|at|[kmgt]i?b|[kcm]?m|kg|ms|min|px|usd|eur|gbp|st|nd|rd|th';
const NUMBER_WORDS = new RegExp(`(?<!\\p{L})(?:${MONTHS}|${DAYS}|${UNITS})(?!\\p{L})`, 'giu');
/** Addresses, file names, codes such as INV-2041, and the initials of an avatar. */
const NOT_LANGUAGE = /^(?:\S+[@/]\S+\.\S+|https?:\S+|[\w-]+(?:\.[a-z\d]{2,4})+|\S*\d\S*|(?!OK)\p{Lu}{2})$/u;

export function isProse(text: string): boolean {
  const words = /\d/.test(text) ? text.replace(NUMBER_WORDS, '') : text;
  return /\p{L}{2}/u.test(words) && !NOT_LANGUAGE.test(text);
}
