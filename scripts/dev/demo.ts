/** Shoots the example's stories and then its pages, and uploads them to a stand-in for Crowdin. Nothing leaves this machine. */
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { pathToFileURL } from 'node:url';
import { build } from 'vite';
import { serve } from '../../pipeline/stories/serve.ts';
import { importExample } from '../../tests/stand-in/example.ts';
import { StandIn } from '../../tests/stand-in/server.ts';
import { CLI, Project, REPOSITORY, withoutCredentials } from '../../tests/support/project.ts';

const SAMPLE = 'auto__tickets-row--open__desktop__';

const standIn = await StandIn.start();
importExample(standIn);
const scratch = new Project({ 'identity.yml': standIn.identity('example') });

async function sync(...flags: string[]): Promise<number> {
  console.log(`\n$ story-context sync ${flags.join(' ')}`);
  const child = spawn(
    process.execPath,
    [CLI, 'sync', ...flags, '--offline', '--identity', scratch.path('identity.yml')],
    {
      cwd: REPOSITORY,
      env: withoutCredentials(),
      stdio: 'inherit',
    },
  );
  const [code] = (await once(child, 'close')) as [number | null];
  return code ?? 1;
}

// A minified production build, with nothing of ours in it.
await build({ root: `${REPOSITORY}/example`, logLevel: 'error', build: { outDir: scratch.path('app') } });
const app = await serve(scratch.path('app'));
const exitCode = (await sync()) || (await sync('--url', app.url, '--explore'));
app.close();
standIn.close();
scratch.remove();
if (exitCode !== 0) process.exit(exitCode);

const screenshots = [...standIn.screenshots.values()];
const tags = screenshots.flatMap((screenshot) => screenshot.tags);
const tagged = new Set(tags.map(({ stringId }) => stringId));
console.log(
  `\nThe stand-in now has ${screenshots.length} screenshots with ${tags.length} tags, on ${tagged.size} of its ${standIn.strings.size} strings. For example:`,
);
for (const { name, tags: own } of screenshots.filter((screenshot) => screenshot.name.startsWith(SAMPLE))) {
  console.log(`\n  ${name}`);
  for (const { stringId, position: at } of own) {
    const string = standIn.strings.get(stringId);
    console.log(
      `    string ${stringId}, ${string?.identifier}: ${JSON.stringify(string?.text)} ${at ? `at ${at.x},${at.y}, ${at.width}×${at.height}` : ''}`,
    );
  }
}
console.log(
  `\nSee every picture with its boxes: ${pathToFileURL(`${REPOSITORY}/translations-context/index.html`).href}`,
);
