import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';

// The package's own name resolves from the sources and from `dist` alike.
const manifest = createRequire(import.meta.url).resolve('storybook-translation-context/package.json');

export const { name: NAME, version: VERSION } = JSON.parse(readFileSync(manifest, 'utf8')) as {
  name: string;
  version: string;
};

export const builtFile = (name: string): string => path.join(path.dirname(manifest), 'dist', name);
export const readBuiltFile = (name: string): string => readFileSync(builtFile(name), 'utf8');
