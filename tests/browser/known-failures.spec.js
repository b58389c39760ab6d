import { once } from 'node:events';
import { createServer } from 'node:http';
import { expect, test } from '@playwright/test';
import { runJson } from '../support/output.js';
import { Project, storybookMain } from '../support/project.ts';
import { ONE_VIEWPORT } from '../support/small-app.js';

test('failures stay reported without being tried, and recover with no edit', async () => {
  let isUp = false;
  const asked = [];
  const server = createServer(({ url }, response) => {
    asked.push(url);
    response.writeHead(isUp ? 200 : 503, { 'access-control-allow-origin': '*' }).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  const project = new Project({
    '.storybook/main.js': storybookMain(),
    'story-context.config.js': ONE_VIEWPORT,
    'src/s.stories.jsx': `export default { title: 'S', render: () => <p>Text</p> };
      const asking = (name) => ({ async play() {
        if (!(await fetch('http://127.0.0.1:${server.address().port}/' + name)).ok) throw new Error('It is down');
      } });
      export const A = asking('a'), B = asking('b'), C = asking('c');`,
  }).withPackages();
  await project.buildStorybook();
  const shoot = async () => {
    asked.length = 0;
    const { code, failed, captured } = await runJson(project, ['shoot', '--storybook', 'storybook-static']);
    return { code, failed: failed.map(({ storyId, reason }) => `${storyId} ${reason}`), captured };
  };
  /** As if each took most of a run's time for them. */
  const makeSlow = () => {
    const file = 'translations-context/_records/last-shoot.json';
    project.write({ [file]: project.read(file).replace(/"seconds":[\d.]+/g, '"seconds":3') });
  };

  const first = await shoot();
  expect([first.code, first.failed.length]).toEqual([1, 3]);
  makeSlow();
  expect([await shoot(), asked]).toEqual([first, ['/a']]);
  makeSlow();
  isUp = true;
  expect(await shoot()).toEqual({ code: 0, failed: [], captured: ['s--a', 's--b', 's--c'] });
  server.close();
  project.remove();
});
