/** From the text that an entry has become back to its values, and from those to its text in another language. */
import {
  fill,
  fold,
  FORM,
  unfoldOffset,
  variantsOf,
  type Gap,
  type Resolution,
  type Variant,
} from '../protocol/index.ts';

type Values = Resolution['values'];

/** `Hello, {name}!` and "Hello, Ann!" give `{ name: 'Ann' }`. Undefined if the template cannot give the text. */
export function read(template: string, shown: string): Pick<Resolution, 'text' | 'values'> | undefined {
  const readings = variantsOf(template).flatMap((variant) => {
    const values = valuesIn(shown, variant);
    return values ? { text: fill(variant, values), values } : [];
  });
  // "no files" is also `{count} files`. The variant that leaves the least to its values is the one.
  const lengthOf = (values: Values): number => Object.values(values).join('').length;
  return readings.toSorted((a, b) => lengthOf(a.values) - lengthOf(b.values))[0];
}

function valuesIn(shown: string, { parts }: Variant): Values | undefined {
  const folded = fold(shown);
  const values: Values = {};
  let gaps: Gap[] = [];
  let from = 0;
  for (const [index, part] of parts.entries()) {
    if (typeof part !== 'string') {
      gaps.push(part);
      continue;
    }
    const [words, isLast] = [fold(part), index === parts.length - 1];
    if (!words && !isLast) continue;
    const at = isLast ? folded.length - words.length : folded.indexOf(words, from);
    const [name, second] = gaps.flatMap((gap) => gap.name ?? []);
    // Nothing says where one of two neighbouring values ends.
    if (at < from || !folded.startsWith(words, at) || (gaps.length === 0 && at > from) || second) return undefined;
    if (name) values[name] = at > from ? shown.slice(unfoldOffset(shown, from), unfoldOffset(shown, at - 1) + 1) : '';
    [gaps, from] = [[], at + words.length];
  }
  return values;
}

/** The message's text by another language's template. Undefined if its values are not known. */
export function translate({ template = '', text, values }: Resolution, other: string, tag: string): string | undefined {
  const own = variantsOf(template).find((variant) => fill(variant, values) === text)?.choices;
  if (!own) return undefined;
  const optionsFor = (name: string): (string | undefined)[] => {
    const count = /^\d+$/.test(values[name] ?? '') ? Number(values[name]) : undefined;
    const counted = count === undefined ? [] : [`=${count}`, new Intl.PluralRules(tag).select(count)];
    return [...counted, own[name], 'other', '0'];
  };
  const distanceOf = ({ choices }: Variant): number =>
    Object.entries(choices).reduce(
      (sum, [name, option]) => sum + (optionsFor(name).indexOf(option) + 1 || Infinity),
      0,
    );
  const [best] = variantsOf(other)
    .filter(({ choices }) => FORM in choices === FORM in own)
    .toSorted((a, b) => distanceOf(a) - distanceOf(b));
  return best && fill(best, values);
}
