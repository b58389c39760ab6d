import { readCatalogMarks } from '../catalogs/catalog-page.ts';
import { moveAway, performAll } from '../explore/gestures.ts';
import type { MarkedText, RequestOf, Tasks } from '../protocol/index.ts';
import { Runner } from '../runner/runner.ts';
import { readMarkedText } from '../text/marked-text.ts';
import { PageText } from '../text/page-text.ts';

/** In the marked page, reads the marks in each of the story's frames. */
export async function readMarks(runner: Runner, request: RequestOf<'readMarks'>): ReturnType<Tasks['readMarks']> {
  const story = await runner.load(request);
  if (request.path) await moveAway();
  const frames: [string, MarkedText][] = [];
  await runner.show(story, async (mount, name) => {
    if (name === '') await performAll(request.path ?? []);
    mount.check();
    const page = new PageText();
    frames.push([name, readCatalogMarks(page) ?? readMarkedText(page)]);
  });
  return frames;
}
