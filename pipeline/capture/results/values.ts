import type { Resolution } from '../../../decorators/protocol/index.ts';
import type { Catalogs } from '../../catalogs/catalogs.ts';

/** An app may pass a whole object, as in `t('greet', user)`. Only what the message uses is stored, and no `apiToken`. */
export function usedValues(message: Resolution, catalogs: Catalogs): Resolution['values'] {
  const { values, text, template } = message;
  const names = Object.keys(values);
  if (names.length === 0) return values;
  const source =
    template ??
    catalogs
      .find(message)
      .hits?.[0].entries.map((entry) => entry.text)
      .join('\n');
  const placeholders = new Set(source?.match(/(?<=\{[\s-]*)[\p{L}\p{N}_$]+/gu));
  const isShown = (name: string): boolean => values[name] !== '' && text.includes(values[name] ?? '');
  // Where placeholders are spelled otherwise, as `%name%` is, the value must be in the text as well.
  const isUsed = (name: string): boolean =>
    name === 'count' || placeholders.has(name) || ((source?.includes(name) ?? true) && isShown(name));
  return Object.fromEntries(Object.entries(values).filter(([name]) => isUsed(name)));
}
