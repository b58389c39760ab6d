import { existsSync } from 'node:fs';
import { afterEach, expect, test, vi } from 'vitest';
import { Progress } from '../../scripts/progress.ts';
import { linesOf } from '../../scripts/warnings.ts';
import { runJson } from '../support/output.js';
import { Project } from '../support/project.ts';

afterEach(() => vi.useRealTimers());

function logged(run) {
  vi.useFakeTimers();
  const lines = [];
  const progress = new Progress({ write: (line) => lines.push(line.trimEnd()) }, false);
  run(progress);
  progress.stop();
  return lines;
}

test('a log gets a line now and then, with an estimate', () => {
  const lines = logged((progress) => {
    progress.step('Taking 1,000 captures');
    for (let done = 1; done <= 1000; done++) {
      vi.advanceTimersByTime(100);
      progress.advance(done, 1000, 'it is new');
    }
  });
  expect(lines).toHaveLength(16);
  expect(lines).toContain('[526/1000] about 47 s left; it is new');
  expect(lines.at(-1)).toBe('[1000/1000] it is new');
});

test('a long step says that it is still at work', () => {
  expect(
    logged((progress) => {
      progress.step('Building Storybook');
      vi.advanceTimersByTime(31_000);
    }),
  ).toEqual(['Building Storybook…', 'Building Storybook, for 15 s now…', 'Building Storybook, for 30 s now…']);
});

test('warnings of one kind are printed a few times', () => {
  const warnings = Array.from({ length: 34 }, (_, index) => [
    {
      message: `Missing from the source catalog: app:${'k'.repeat(index)}. Add the key.`,
      kind: 'missing',
      stories: [`s--${index}`],
    },
    {
      message: `It shows keys instead of texts (app:${'k'.repeat(index)}): the catalog was empty.`,
      kind: 'not loaded',
      stories: [],
    },
    { message: `out/s--${index}/capture.json is damaged and was left out.`, kind: 'damaged', stories: [] },
  ]).flat();
  const lines = linesOf([...warnings, { message: 'Another thing.', stories: [] }]);
  expect(lines).toHaveLength(10);
  expect(lines.filter((line) => line.startsWith('and 32 more like that'))).toHaveLength(3);
  expect(lines.at(-1)).toBe('Another thing.');
});

test.each([['shoot'], ['fit', '--locale', 'de'], ['merge', 'nothing'], ['shoot', '--out', 'some/where']])(
  '%s in a wrong folder leaves nothing there',
  async (...args) => {
    const project = new Project();
    expect((await runJson(project, args)).code).toBe(2);
    expect(['translations-context', 'some'].filter((name) => existsSync(project.path(name)))).toEqual([]);
    project.remove();
  },
);

test('the errors of a first upload show a crowdin.yml that works, and keep the token out of it', async () => {
  const project = new Project({ 'locales/en/app.json': { open: 'Open' } });
  const { error: noConfig } = await runJson(project, ['upload']);
  project.write({ 'crowdin.yml': noConfig.message.replace(/.*\n/, '') });
  const { error: noToken } = await runJson(project, ['upload']);
  project.remove();
  expect(noToken.message).toBe('No Crowdin token was found.');
  expect(noToken.fix).toMatch(/^Set CROWDIN_PERSONAL_TOKEN, (?!.*crowdin\.yml)/);
});
