/** The values that Storybook's controls offer for a story's args. */
import type { ExplorationStart } from '../protocol/index.ts';

export interface ArgType {
  type?: string | { name?: string; value?: unknown };
  control?: false | string | { type?: string; disable?: boolean };
  options?: unknown;
  table?: { disable?: boolean };
}

type Value = ExplorationStart['otherArgs'][number][1];

/** A longer list is data, such as all icons. */
const MAX_OPTIONS = 12;
const TAKES_LIST = /check|multi/;

const isValue = (value: unknown): value is Value => /^(?:string|number|boolean)$/.test(typeof value);

export function otherArgsOf(
  args: Record<string, unknown>,
  argTypes: Record<string, ArgType>,
): ExplorationStart['otherArgs'] {
  return Object.entries(argTypes).flatMap(([name, argType]) =>
    valuesOf(argType, args[name]).flatMap((value) => (value === args[name] ? [] : [[name, value] as [string, Value]])),
  );
}

function valuesOf({ type, control, options, table }: ArgType, current: unknown): Value[] {
  const widget = (typeof control === 'object' ? control.type : control) || '';
  const isOff = control === false || table?.disable || (typeof control === 'object' && control.disable);
  if (isOff || TAKES_LIST.test(widget)) return [];
  const { name, value } = typeof type === 'string' ? { name: type, value: undefined } : (type ?? {});
  const choices = options ?? (name === 'enum' ? value : undefined);
  if (Array.isArray(choices)) return choices.length > MAX_OPTIONS ? [] : choices.filter(isValue);
  return name === 'boolean' || widget === 'boolean' ? [!current] : [];
}
