import { setTimeout as sleep } from 'node:timers/promises';
import { answers, freePort } from '../../pipeline/stories/dev-server.ts';
import { finish, STORYBOOK } from './project.ts';

const HOST = '127.0.0.1';
const FLAGS = ['--ci', '--quiet', '--disable-telemetry', '--no-version-updates', '--exact-port', '--host', HOST];

/** Runs `storybook dev` on loopback for as long as `use` takes. */
export async function withDevServer(project, use) {
  const port = await freePort();
  const url = `http://${HOST}:${port}`;
  const server = project.spawn(process.execPath, [STORYBOOK, 'dev', ...FLAGS, '--port', String(port)]);
  const ended = finish(server);
  try {
    while (!(await answers(`${url}/iframe.html`))) {
      const run = await Promise.race([ended, sleep(200)]);
      if (run) throw new Error(`The dev server ended:\n${run.stdout}${run.stderr}`);
    }
    return await use(url);
  } finally {
    server.kill();
    await ended;
  }
}
