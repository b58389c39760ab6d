#!/usr/bin/env node
import module from 'node:module';
import { constants } from 'node:os';
import v8 from 'node:v8';
import { Command, type Option } from 'commander';
import { checkNodeVersion, VERSION } from '../pipeline/shared/own-package.ts';
import { EXIT, type CommonFlags, type Context, type Outcome } from './command.ts';
import {
  commonOptions,
  describeOptions,
  doctorOptions,
  fitOptions,
  reportOptions,
  shootOptions,
  uploadOptions,
  watchOption,
} from './options.ts';
import { Terminal } from './terminal.ts';

interface Spec {
  usage: string;
  summary: string;
  options: Option[];
  examples: string[];
  /** Each command loads only the libraries that it needs. */
  load(): Promise<{ run(context: Context<object>): Promise<Outcome> }>;
}

const COMMANDS: Spec[] = [
  {
    usage: 'shoot',
    summary: 'photograph the stories that changed, with a box for each message',
    options: [...shootOptions(), watchOption()],
    examples: [
      'shoot',
      "shoot --story 'checkout-*' --storybook http://localhost:6006",
      'shoot --story checkout--empty --watch',
      'shoot --url http://localhost:3000 --explore',
      'shoot --shard 1/4 --out shard-1',
    ],
    load: () => import('./shoot.ts'),
  },
  {
    usage: 'upload',
    summary: "make Crowdin's screenshots match the output folder",
    options: uploadOptions(),
    examples: ['upload --dry-run', 'upload --branch main'],
    load: () => import('./upload.ts'),
  },
  {
    usage: 'sync',
    summary: 'shoot, then upload: the CI job',
    options: [...shootOptions(), ...uploadOptions()],
    examples: ['sync --offline'],
    load: () => import('./sync.ts'),
  },
  {
    usage: 'merge <folders...>',
    summary: "join the shards' output",
    options: [],
    examples: ['merge shard-1 shard-2'],
    load: () => import('./merge.ts'),
  },
  {
    usage: 'report',
    summary: 'write the gallery, and print coverage and findings',
    options: reportOptions(),
    examples: ['report --min-coverage 80 --markdown'],
    load: () => import('./report.ts'),
  },
  {
    usage: 'describe <file.jsonl>',
    summary: 'fill ai_context in the file of "crowdin context download"',
    options: describeOptions(),
    examples: ['describe crowdin-context.jsonl'],
    load: () => import('./describe.ts'),
  },
  {
    usage: 'export <folder>',
    summary: "write each string's picture and description, for any platform",
    options: [],
    examples: ['export for-translators'],
    load: () => import('./export.ts'),
  },
  {
    usage: 'fit',
    summary: 'find translations that do not fit where the source text does',
    options: fitOptions(),
    examples: ['fit --locale de --locale fr', 'fit --locale pseudo --viewport mobile'],
    load: () => import('./fit.ts'),
  },
  {
    usage: 'doctor',
    summary: 'check the set-up without writing anything, in words fit for a bug report',
    options: doctorOptions(),
    examples: ['doctor'],
    load: () => import('./doctor.ts'),
  },
];

const TIME_TO_TIDY = 1000;

async function execute(spec: Spec, flags: CommonFlags, args: string[]): Promise<void> {
  const terminal = new Terminal(flags.json ?? false);
  let outcome: Outcome;
  try {
    checkNodeVersion();
    const [command, { loadSettings }] = await Promise.all([spec.load(), import('../pipeline/config/load.ts')]);
    outcome = await command.run({ flags, args, settings: await loadSettings(flags), terminal });
  } catch (error) {
    outcome = { result: { error: terminal.fail(error) }, exitCode: EXIT.couldNotRun };
  }
  terminal.data(outcome.result);
  // Pipes are drained first, or output would be cut.
  await Promise.all([process.stdout, process.stderr].map((stream) => new Promise((done) => stream.write('', done))));
  process.exitCode = outcome.exitCode;
  // After a failure, requests may still be waiting to retry.
  if (outcome.exitCode === EXIT.couldNotRun) process.exit();
  // Playwright removes a browser's temporary folders after it has closed. A user's config may hold the process open.
  setTimeout(() => process.exit(), TIME_TO_TIDY).unref();
}

const examplesOf = (examples: string[]): string =>
  `\nExamples:\n${examples.map((example) => `  story-context ${example}`).join('\n')}`;

const program = new Command('story-context')
  .description("Keeps Crowdin's screenshots current and tagged, from your Storybook or your running app.")
  .version(VERSION)
  .showHelpAfterError('Add --help to see the options.')
  .addHelpText('after', examplesOf(COMMANDS.flatMap(({ examples }) => examples.slice(0, 1))))
  .addHelpText(
    'after',
    '\nExit codes: 0 done; 1 a story, an upload, a threshold or a check failed, or text does not fit; 2 could not run.',
  )
  .exitOverride(({ exitCode, message }) => {
    if (exitCode !== 0)
      new Terminal(process.argv.includes('--json')).data({ error: { message, fix: 'Add --help to see the options.' } });
    process.exit(exitCode === 0 ? EXIT.done : EXIT.couldNotRun);
  });

for (const spec of COMMANDS) {
  const command = program.command(spec.usage).description(spec.summary).addHelpText('after', examplesOf(spec.examples));
  for (const option of [...spec.options, ...commonOptions()]) command.addOption(option);
  command.action(() => execute(spec, command.opts(), command.args));
}

// Playwright is several megabytes of code, which need not be compiled anew for each run.
module.enableCompileCache?.();
// On a large machine V8 lets garbage pile up to four times what is in use, so a long run's memory would creep up.
// Pictures arrive as large strings, so with much less room than this, collecting takes a tenth of a run.
v8.setFlagsFromString('--heap-growing-percent=60');

// Exiting runs the handlers that end the browser, the build and the lock. Files are written in one go.
for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP'] as const)
  process.once(signal, () => process.exit(128 + constants.signals[signal]));

// `pnpm context:shoot -- --story x` passes the `--` along.
await program.parseAsync(process.argv.filter((argument, index) => !(index === 3 && argument === '--')));
