import { timeShoot } from './capture.ts';
import { generateStorybook, ROWS } from './storybooks.ts';

/** How time and memory grow with the number of captures, and with the messages on a page. */
export async function measureGrowth(): Promise<void> {
  const rows = [];
  for (const [stories, rowCount] of [
    [200, ROWS.small],
    [2000, ROWS.small],
    [20, 20],
    [20, 200],
  ] as const) {
    const project = await generateStorybook(stories, rowCount).buildStorybook();
    const { seconds, peakMegabytes } = await timeShoot(project);
    const unchanged = await timeShoot(project);
    project.remove();
    rows.push({
      captures: 2 * stories,
      'messages a page': 5 * rowCount + 2,
      'ms a capture': Math.round((1000 * seconds) / (2 * stories)),
      'peak MB': peakMegabytes,
      's with nothing changed': unchanged.seconds.toFixed(1),
    });
  }
  console.log('\nGrowth');
  console.table(rows);
}
