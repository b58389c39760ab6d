import { once } from 'node:events';
import { appendFileSync } from 'node:fs';
import { createServer } from 'node:http';

/** A server to which a project's preview reports each story that it mounts. Call it before the build. */
export async function watchMounts(project) {
  const mounts = [];
  const server = createServer(({ url }, response) => {
    const [, page, number, story] = url.split('/');
    mounts.push({ page: Number(page), number: Number(number), story });
    response.writeHead(204).end();
  }).unref();
  await once(server.listen(0, '127.0.0.1'), 'listening');
  // An image may leave even a page that is being explored.
  const reporter = `
    let mounted = 0;
    globalThis.__STORYBOOK_ADDONS_CHANNEL__.on('setCurrentStory', ({ storyId }) => {
      new Image().src = ['http://127.0.0.1:${server.address().port}', performance.timeOrigin, mounted++, storyId].join('/');
    });`;
  appendFileSync(project.path('.storybook/preview.js'), reporter);

  /** For each page that was loaded since the last call, in order, the stories that it mounted. */
  return () => {
    const inOrder = mounts.splice(0).sort((a, b) => a.page - b.page || a.number - b.number);
    return [...Map.groupBy(inOrder, ({ page }) => page).values()].map((own) => own.map(({ story }) => story));
  };
}
