import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { UserError } from './errors.ts';

// The package's own name resolves from the sources and from `dist` alike.
const manifest = createRequire(import.meta.url).resolve('storybook-translation-context/package.json');

const { name, version, engines } = JSON.parse(readFileSync(manifest, 'utf8')) as {
  name: string;
  version: string;
  engines: { node: string };
};
export { name as NAME, version as VERSION };

/** Package managers only warn about `engines`, and an old Node would later fail on a function that it lacks. */
export function checkNodeVersion(): void {
  const oldest = engines.node.replace('>=', '');
  if (process.versions.node.localeCompare(oldest, 'en', { numeric: true }) < 0)
    throw new UserError(`Node ${process.versions.node} is too old.`, `Run story-context with Node ${oldest} or later.`);
}

export const builtFile = (file: string): string => path.join(path.dirname(manifest), 'dist', file);
export const readBuiltFile = (file: string): string => readFileSync(builtFile(file), 'utf8');
