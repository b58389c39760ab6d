import { rmSync } from 'node:fs';
import { timeShoot } from './capture.ts';
import { generateApp } from './app.ts';
import { measure, spread } from './measure.ts';
import { generateStorybook, ROWS } from './storybooks.ts';

const STORIES = 100;

/** What one language costs, against a `shoot` of the same stories. */
export async function measureFit(rounds: number): Promise<void> {
  const rows = [];
  for (const [storybook, project] of Object.entries({
    small: generateStorybook(STORIES, ROWS.small),
    heavy: generateStorybook(STORIES, ROWS.heavy),
    app: generateApp(STORIES),
  })) {
    await project.buildStorybook();
    const ratios = [];
    for (let round = 0; round < rounds; round++) {
      rmSync(project.path('translations-context'), { recursive: true, force: true });
      const shot = await timeShoot(project);
      const tried = await measure(project.start(['fit', '--storybook', 'storybook-static', '--locale', 'pseudo']));
      ratios.push(tried.seconds / shot.seconds);
    }
    project.remove();
    rows.push({ storybook, 'times a shoot': spread(ratios, 2) });
  }
  console.log('\nOne language of fit');
  console.table(rows);
}
