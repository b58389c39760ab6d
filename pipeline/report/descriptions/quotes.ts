/** A description names other things by the app's messages alone, and without their values, which are mock data. */
import type { CapturedMessage } from '../../output/format.ts';
import { inOneLine } from '../../shared/words.ts';
import type { CatalogString } from '../observations.ts';

/** A text that stood in the page, in quotation marks. Undefined if it is no message, or too long to be a name. */
export type Quote = (text: string | undefined) => string | undefined;

const MAX_LENGTH = 60;
const TAGS = /<\/?[\w.-]+(?:\s[^<>]*)?\/?>/g;
const PLACEHOLDERS = /\{\{[^{}]*\}\}|%?\{[^{}]*\}/g;
/** A plural, a choice or a nested message, which only its library can turn into words. */
const HAS_LOGIC = /\{[^{}]*,\s*(?:plural|select)|\$t\(|@[:.]| \| /;

export function quoterOf(catalogStrings: CatalogString[]): Quote {
  const quotes = new Map<string, string>();
  for (const { entries, sightings } of catalogStrings)
    for (const { message } of sightings) {
      const source = (entries.find(({ key }) => key.endsWith(message.key)) ?? entries.at(-1))?.text ?? '';
      // A catalog that was not loaded leaves the raw key in the page.
      if (message.missing && source !== message.text) continue;
      const words = HAS_LOGIC.test(source) ? withoutValues(message) : source;
      quotes.set(inOneLine(message.text), inOneLine(words.replace(PLACEHOLDERS, '…').replace(TAGS, '')));
    }
  return (text = '') => {
    const quote = quotes.get(inOneLine(text))?.replace(/\s*[:*]+$/, '');
    return quote && quote.length <= MAX_LENGTH && /\p{L}/u.test(quote) ? `"${quote}"` : undefined;
  };
}

const withoutValues = ({ text, values }: CapturedMessage): string =>
  Object.values(values).reduce((rest, value) => (value ? rest.replace(value, '…') : rest), text);
