/** Opens an app's first page as `shoot` would, and stores nothing. */
import { boxedIn, CATALOG, keyOf, messagesOf, withoutSecrets } from '../../decorators/protocol/index.ts';
import { Address } from '../app/addresses.ts';
import { openApp } from '../app/app.ts';
import { judgeArrival } from '../app/arrival.ts';
import { BrowserPool } from '../capture/browser/pool.ts';
import { pageOptionsOf } from '../capture/page/options.ts';
import { ScriptEdits } from '../capture/page/script-edits.ts';
import { Unrecorded } from '../capture/page/unrecorded.ts';
import { prepareApp } from '../capture/page/prepare-app.ts';
import { warningOfNoMessage } from '../capture/results/silence.ts';
import { RunMemory, Worker } from '../capture/scheduling/worker.ts';
import type { Settings } from '../config/schema.ts';
import { loadProjectForCapture } from '../project/project.ts';
import type { CheckResult } from '../shared/check.ts';
import { unique } from '../shared/collections.ts';
import { count, headlineOf } from '../shared/words.ts';

const ignore = (): void => undefined;

export async function checkApp(settings: Settings, urls: string[]): Promise<CheckResult> {
  const lifetime = new AbortController();
  const end = (): void => lifetime.abort();
  process.once('exit', end);
  const browsers = new BrowserPool(settings.browser, undefined, 1);
  try {
    const source = await openApp(settings, urls, lifetime.signal, { step: ignore, progress: ignore, warn: ignore });
    const { app } = source;
    await prepareApp(settings, app, browsers);
    const [viewport = ''] = Object.keys(settings.viewports);
    const project = await loadProjectForCapture(settings, ignore);
    const options = pageOptionsOf(project, viewport, source, false);
    const page = {
      ...options,
      settings: { ...options.settings, sourceLocale: undefined },
      scriptEdits: new ScriptEdits(),
      unrecorded: new Unrecorded(project, source),
    };
    const worker = new Worker(new RunMemory(), {
      page,
      viewport,
      browsers,
      isolate: false,
      warn: ignore,
      onLoad: ignore,
    });
    const [start] = app.starts;
    const result = await worker.run('photograph', {
      storyId: '',
      file: '',
      viewport,
      viewportNames: [viewport],
      url: start.href,
    });

    const capture = result.status === 'done' ? result.value : undefined;
    const failure = result.status === 'failed' ? result : undefined;
    const arrival = { refusal: failure?.refusal, facts: capture?.page, hadPictures: false, hasLostStrings: false };
    judgeArrival({ address: new Address(start), origin: 'start' }, arrival);
    const address = withoutSecrets(start.href);
    if (!capture)
      return {
        status: 'failed',
        summary: `${address} failed: ${headlineOf(failure?.reason ?? '')}`,
        fix: 'Open it in a browser, and look at the console.',
      };
    const libraries = unique(
      messagesOf(capture).map(({ library }) => (library === CATALOG ? 'its catalogs' : library)),
    );
    if (libraries.length === 0)
      return {
        status: 'warning',
        summary: `${address} loads, and resolves no message.`,
        fix: warningOfNoMessage(undefined, settings.root, 'page'),
      };
    const boxed = count(unique(capture.frames.flatMap(boxedIn).map(keyOf)).length, 'string');
    return {
      status: 'ok',
      summary: `${address} shows ${boxed} of ${libraries.join(' and ')}, and has ${count(capture.page?.links.length ?? 0, 'link')}.`,
    };
  } finally {
    await browsers.close();
    process.off('exit', end);
    end();
  }
}
