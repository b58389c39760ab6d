import type { TranslationContextParameters } from '../protocol/index.ts';

type Check = [expected: string, test: (value: unknown) => boolean];

/** Returns the story's `translationContext`, or throws an error that names what is wrong with it. */
export function readParameters(all: Record<string, unknown>, viewportNames: string[]): TranslationContextParameters {
  const checks: Record<keyof TranslationContextParameters, Check> = {
    skip: ['true or false', (value) => typeof value === 'boolean'],
    delay: ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0],
    explore: ['true or false', (value) => typeof value === 'boolean'],
    maxActions: ['a whole number of 1 or more', (value) => Number.isInteger(value) && Number(value) > 0],
    waitFor: ['a CSS selector', (value) => typeof value === 'string'],
    viewports: [
      `a list of names among ${viewportNames.join(', ')}`,
      (value) => Array.isArray(value) && value.every((name: string) => viewportNames.includes(name)),
    ],
    crop: [
      "'content', 'viewport', 'fullPage' or { selector }",
      (value) =>
        ['content', 'viewport', 'fullPage'].includes(value as string) ||
        typeof (value as { selector?: unknown } | null)?.selector === 'string',
    ],
  };

  const parameters = all.translationContext ?? {};
  if (typeof parameters !== 'object')
    throw new Error('parameters.translationContext must be an object, such as { skip: true }.');
  for (const [name, value] of Object.entries(parameters)) {
    const check = (checks as Record<string, Check | undefined>)[name];
    const path = `parameters.translationContext.${name}`;
    if (!check) throw new Error(`${path} is unknown. Use one of ${Object.keys(checks).join(', ')}.`);
    if (value !== undefined && !check[1](value))
      throw new Error(`${path} must be ${check[0]}, not ${JSON.stringify(value)}.`);
  }
  return parameters;
}
