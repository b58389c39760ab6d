import { some } from '../pipeline/shared/words.ts';

export interface Warning {
  message: string;
  stories: string[];
  kind: string;
}

const MAX_ALIKE = 3;
const MAX_LINES = 40;

/** A few lines of each kind. `--json` has them all. */
export function linesOf(warnings: Warning[]): string[] {
  const lines = [...Map.groupBy(warnings, ({ kind }) => kind).values()].flatMap((alike) => {
    const shown = alike.length > MAX_ALIKE ? alike.slice(0, MAX_ALIKE - 1) : alike;
    return [
      ...shown.map(({ message, stories }) => (stories.length > 0 ? `${some(stories)}: ${message}` : message)),
      ...(shown === alike ? [] : [`and ${alike.length - shown.length} more like that, which --json lists.`]),
    ];
  });
  return lines.length > MAX_LINES ? [...lines.slice(0, MAX_LINES), 'and more, which --json lists.'] : lines;
}
