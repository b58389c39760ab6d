/** Looks through a project for catalogs that nothing lists. */
import path from 'node:path';
import { escapePath, globSync } from 'tinyglobby';
import type { Settings } from '../config/schema.ts';
import { unique } from '../shared/collections.ts';
import { relativePath } from '../shared/files.ts';
import { isCompiledModule } from './compiled.ts';
import { MODULE } from './module.ts';
import { moduleIfValid } from './mounts.ts';

/** Their names say nothing of a namespace. */
export const USUAL_FOLDERS = ['locales', 'locale', 'i18n', 'lang', 'languages', 'translations'];

export const GENERATED_FOLDERS = '**/{node_modules,dist,build,out,coverage,storybook-static}/**';

function search({ root, out }: Settings, patterns: string[]): string[] {
  const ignore = [GENERATED_FOLDERS, escapePath(relativePath(root, out))];
  return globSync(patterns, { cwd: root, absolute: true, ignore, deep: 7 })
    .map((file) => path.resolve(file))
    .sort();
}

export function inUsualFolders(settings: Settings): string[] {
  const locale = escapePath(settings.sourceLocale ?? 'en');
  const pattern = `**/{${USUAL_FOLDERS.join()},messages}/${locale}{.,/**/*.}{json,yaml,yml,js,mjs,cjs,ts,mts}`;
  return search(settings, [pattern]).filter(
    (file) => !MODULE.test(file) || (moduleIfValid(file)?.tree && !isCompiledModule(file)),
  );
}

/** The JSON files anywhere that have the name of one of `files`. */
export function namesakesOf(files: string[], settings: Settings): string[] {
  const names = unique(files.map((file) => path.basename(file))).filter((name) => name.endsWith('.json'));
  return names.length > 0
    ? search(
        settings,
        names.map((name) => `**/${escapePath(name)}`),
      )
    : [];
}
