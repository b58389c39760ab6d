import { once } from 'node:events';
import { createServer } from 'node:net';
import type { AddressInfo } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { measure } from './measure.ts';
import { generateStorybook, ROWS } from './storybooks.ts';

const STORYBOOK = 'node_modules/storybook/dist/bin/dispatcher.js';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  server.close();
  return port;
}

/** One story out of 1,000: with a build of its own, and against a dev server. */
export async function measureLocalLoop(): Promise<void> {
  const project = generateStorybook(1000, ROWS.small);
  const shootOne = (story: string, ...flags: string[]): ReturnType<typeof measure> =>
    measure(project.start(['shoot', '--story', story, ...flags]));
  const fullBuild = await measure(
    project.spawn(process.execPath, [STORYBOOK, 'build', '--quiet', '--disable-telemetry']),
  );
  const ownBuild = await shootOne('f7--v-1');

  const port = await freePort();
  const url = `http://127.0.0.1:${port}`;
  const flags = [
    '--ci',
    '--quiet',
    '--disable-telemetry',
    '--no-version-updates',
    '--host',
    '127.0.0.1',
    '--port',
    String(port),
  ];
  const server = project.spawn(process.execPath, [STORYBOOK, 'dev', ...flags]);
  for (const stream of [server.stdout, server.stderr]) stream.resume();
  try {
    while (
      server.exitCode === null &&
      !(await fetch(`${url}/index.json`).then(
        ({ ok }) => ok,
        () => false,
      ))
    )
      await sleep(200);
    const cold = await shootOne('f8--v-1', '--storybook', url);
    const warm = await shootOne('f9--v-1', '--storybook', url);
    const runs = {
      'storybook build': fullBuild,
      'shoot --story': ownBuild,
      "… on a dev server's first visit": cold,
      '… on a dev server in use': warm,
    };
    console.log('\nOne story of 1,000');
    console.table(
      Object.entries(runs).map(([what, { seconds }]) => ({
        what,
        seconds: seconds.toFixed(1),
        'of the full build': (seconds / fullBuild.seconds).toFixed(2),
      })),
    );
  } finally {
    server.kill();
    await once(server, 'close');
    project.remove();
  }
}
