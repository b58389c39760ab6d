import { InvalidArgumentError, Option } from 'commander';
import type { Shard } from '../pipeline/stories/select.ts';

const collect = (value: string, earlier: string[] = []): string[] => [...earlier, value];

function parseCount(value: string): number {
  if (!/^[1-9]\d*$/.test(value)) throw new InvalidArgumentError('Give a whole number of 1 or more.');
  return Number(value);
}

function parseShard(value: string): Shard {
  const [, index = 0, count = 0] = (/^(\d+)\/(\d{1,4})$/.exec(value) ?? []).map(Number);
  if (index < 1 || index > count) throw new InvalidArgumentError('Give i/n with i from 1 to n, such as 2/4.');
  return { index, count };
}

function parsePercent(value: string): number {
  if (!/^\d+(?:\.\d+)?%?$/.test(value) || parseFloat(value) > 100)
    throw new InvalidArgumentError('Give a number from 0 to 100.');
  return parseFloat(value);
}

const configDir = (): Option => new Option('--config-dir <folder>', "Storybook's configuration (default: .storybook)");
const url = (): Option =>
  new Option('--url <address>', 'the pages of a running app, instead of stories (repeatable)')
    .argParser(collect)
    .conflicts(['storybook', 'configDir', 'changedSince', 'watch']);
const branch = (): Option => new Option('--branch <name>', 'the Crowdin branch');

export const commonOptions = (): Option[] => [
  new Option('--out <folder>', 'the output folder (default: translations-context)'),
  new Option('--config <file>', 'the settings (default: story-context.config.ts)'),
  new Option('--crowdin-config <file>', "Crowdin's configuration (default: crowdin.yml)"),
  new Option('--identity <file>', "Crowdin's credentials and base_path (default: ~/.crowdin.yml)"),
  new Option('--json', 'print one JSON object, and nothing else, on stdout'),
];

/** Which stories are shown, and how. */
const runOptions = (): Option[] => [
  new Option('--story <id or glob>', 'only these stories (repeatable)').argParser(collect),
  new Option('--viewport <name>', 'only these viewports (repeatable)').argParser(collect),
  url(),
  new Option('--storybook <folder or URL>', 'use a built or running Storybook instead of building'),
  configDir(),
  new Option('--explore', 'reach further strings in menus, dialogs, errors and empty states'),
  new Option('--force', 'redo even what has not changed'),
  new Option('--shard <i/n>', 'take one part of n').argParser(parseShard),
  new Option('--workers <n>', 'stories shown at once (default: the number of cores)').argParser(parseCount),
  new Option('--isolate', 'a fresh page for each story (slow)'),
  new Option('--offline', "let the page reach only Storybook's own host, or the app's address"),
];

export const shootOptions = (): Option[] => [
  ...runOptions(),
  new Option('--changed-since <git ref>', 'with no earlier output, capture only what changed since the ref'),
];

export const watchOption = (): Option =>
  new Option('--watch', 'keep running, and capture the stories again after each save').conflicts([
    'json',
    'storybook',
    'shard',
    'changedSince',
  ]);

export const fitOptions = (): Option[] => [
  new Option('--locale <code or pseudo>', 'the language to try (repeatable)').argParser(collect),
  new Option('--markdown', 'print the problems as Markdown').conflicts('json'),
  ...runOptions(),
];

export const uploadOptions = (): Option[] => [
  new Option('--dry-run', 'print the plan and write nothing to Crowdin'),
  branch(),
  new Option('--prune', 'also delete the screenshots with our prefix that no story gives, whoever made or tagged them'),
  new Option('--allow-mass-delete', 'allow removing more than 25 screenshots or tags and a fifth of ours'),
];

export const reportOptions = (): Option[] => [
  new Option('--min-coverage <percent>', 'exit 1 if fewer strings have a picture').argParser(parsePercent),
  new Option('--markdown', 'print coverage and findings as Markdown').conflicts('json'),
  new Option('--fail-on-findings', 'exit 1 if there is any finding'),
];

export const describeOptions = (): Option[] => [
  new Option('--overwrite', 'replace descriptions that are already there'),
];

export const doctorOptions = (): Option[] => [url(), configDir(), branch()];
