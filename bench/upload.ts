import sharp from 'sharp';
import type { LocatedMessage } from '../decorators/protocol/index.ts';
import { draftOf } from '../pipeline/capture/results/store.ts';
import { Catalogs } from '../pipeline/catalogs/catalogs.ts';
import { OutputFolder } from '../pipeline/output/folder.ts';
import { StandIn } from '../tests/stand-in/server.ts';
import { Project } from '../tests/support/project.ts';
import { measure } from './measure.ts';

const STRINGS = 20_000;
const TAGS_PER_SCREENSHOT = 15;
const LATENCY = 100;
const CONCURRENCY = 10;

async function projectWith(screenshots: number, crowdin: StandIn): Promise<Project> {
  const catalog = JSON.stringify(
    Object.fromEntries(Array.from({ length: STRINGS }, (_, index) => [`key${index}`, `Text ${index}`])),
  );
  crowdin.importSource('/app.json', catalog);
  const project = new Project({
    'crowdin.yml': 'files: [{ source: /en/app.json }]',
    'en/app.json': catalog,
    'identity.yml': crowdin.identity(),
  });

  // Noise does not compress, so this is about the 60 kB of a real picture.
  const size = { width: 200, height: 100 };
  const png = await sharp({
    create: { ...size, channels: 3, background: 'white', noise: { type: 'gaussian', mean: 128, sigma: 60 } },
  })
    .png()
    .toBuffer();
  const folder = new OutputFolder(project.path('translations-context'));
  for (let story = 0; story < screenshots; story++) {
    const messages = Array.from({ length: TAGS_PER_SCREENSHOT }, (_, row): LocatedMessage => {
      const key = `key${(story * 7 + row) % STRINGS}`;
      return {
        library: 'i18next',
        namespace: 'app',
        key,
        text: key,
        values: {},
        status: 'visible',
        boxes: [{ x: 1, y: row * 6, width: 50, height: 5 }],
      };
    });
    const capture = {
      frames: [{ name: '', picture: 0, size, messages, strayText: [] }],
      lookups: [],
      components: [],
      instances: {},
      warnings: [],
      mishaps: [],
    };
    const { record, frames } = await draftOf(
      folder,
      { storyId: `s--${story}`, viewport: 'desktop' },
      { capture, pictures: [png] },
      new Catalogs([]),
      'en',
    );
    folder.write(record, frames);
  }
  return project;
}

export async function measureUpload(): Promise<void> {
  const rows = [];
  for (const screenshots of [800, 8000]) {
    const crowdin = await StandIn.start();
    const project = await projectWith(screenshots, crowdin);
    crowdin.latency = LATENCY;
    for (const run of ['first', 'second']) {
      const { seconds, peakMegabytes } = await measure(project.start(['upload']));
      const requests = crowdin.log.length;
      // Listings follow one another. The requests for single screenshots go side by side.
      const listings = crowdin.log.filter(
        ({ method, path }) => method === 'GET' && !/screenshots\/\d/.test(path),
      ).length;
      const writes = crowdin.takeWrites().length;
      const least = ((listings + (requests - listings) / CONCURRENCY) * LATENCY) / 1000;
      rows.push({
        screenshots,
        run,
        reads: requests - writes,
        writes,
        seconds: seconds.toFixed(1),
        'of the least possible': (seconds / least).toFixed(2),
        'peak MB': peakMegabytes,
      });
    }
    crowdin.close();
    project.remove();
  }
  console.log(`\nUpload over ${STRINGS} strings, with ${LATENCY} ms of latency`);
  console.table(rows);
}
