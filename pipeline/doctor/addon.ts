import { readFileSync } from 'node:fs';
import { importConfigFile } from '../config/load.ts';
import type { Settings } from '../config/schema.ts';
import { isRecord } from '../shared/collections.ts';
import { UserError } from '../shared/errors.ts';
import { displayPath, firstExisting, resolveFrom } from '../shared/files.ts';
import { NAME } from '../shared/own-package.ts';
import { findStorybook } from '../stories/build.ts';
import type { CheckResult } from '../shared/check.ts';

const EXTENSIONS = ['ts', 'mts', 'cts', 'tsx', 'js', 'mjs', 'cjs', 'jsx'];
const COMMENTS = /^\s*\/\/.*|^\s*\/\*[^]*?\*\//gm;

const codeOf = (file: string): string => readFileSync(file, 'utf8').replace(COMMENTS, '');

/** Reads Storybook's configuration, since a build takes minutes. */
export async function checkAddon(settings: Settings): Promise<CheckResult> {
  const { version } = findStorybook(settings);
  const [main, preview] = ['main', 'preview'].map((name) =>
    firstExisting(
      settings.configDir,
      EXTENSIONS.map((extension) => `${name}.${extension}`),
    ),
  );
  if (!main)
    throw new UserError(
      `${displayPath(settings.configDir)} has no main.ts.`,
      "Name Storybook's folder with --config-dir.",
    );
  if (!(await listsAddon(main)))
    throw new UserError(`The addon is not among the addons in ${displayPath(main)}.`, `Add '${NAME}' to them.`);
  if (!resolveFrom(settings.configDir, `${NAME}/package.json`))
    throw new UserError(`${displayPath(main)} cannot find ${NAME}.`, 'Install it in the package that has Storybook.');
  const previewCode = preview ? codeOf(preview) : '';
  if (preview && previewCode.includes('definePreview') && !previewCode.includes(NAME))
    return {
      status: 'warning',
      summary: `${displayPath(preview)} uses definePreview, and does not import the addon.`,
      fix: "Add translationContext() to the preview's addons.",
    };
  return { status: 'ok', summary: `Listed in ${displayPath(main)}, with Storybook ${version}.` };
}

/** The list may come from a file that several Storybooks share. */
async function listsAddon(main: string): Promise<boolean> {
  if (codeOf(main).includes(NAME)) return true;
  const config = await importConfigFile(main);
  return isRecord(config) && JSON.stringify(config.addons ?? []).includes(NAME);
}
