import type { PageSettings } from '../../decorators/protocol/index.ts';
import { unique } from '../shared/collections.ts';
import type { SourceFile } from './source-code.ts';

export const COMPARES = String.raw`(?:[=!]==?|\bcase|\.(?:includes|has|indexOf|startsWith|endsWith)\()`;
const QUOTED = String.raw`['"\`]([^'"\`\n]+)['"\`]`;
const CALL = String.raw`[\w.$]+\(\s*(?:\{\s*id:\s*)?${QUOTED}`;
const TEXTS = new RegExp(String.raw`${COMPARES}\s*${QUOTED}|${QUOTED}\s*[=!]=`, 'g');
const KEYS = new RegExp(String.raw`${COMPARES}\s*${CALL}|${CALL}[^()\n]*\)\s*[=!]=`, 'g');

/** What the app compares: the text in `label === 'Save'`, and the key in `typed === t('confirm')`. */
export function comparisonsIn(files: SourceFile[]): NonNullable<PageSettings['compared']> {
  const find = (pattern: RegExp): string[] =>
    unique(files.flatMap(({ code }) => [...code.matchAll(pattern)].map(([, right, left]) => right ?? left ?? '')));
  return { texts: find(TEXTS), keys: find(KEYS) };
}
