import { expect, test } from 'vitest';
import { KnownFailures } from '../../pipeline/changes/known-failures.ts';

const failure = (storyId, seconds, mayBeChance = false) => ({
  storyId,
  viewport: 'desktop',
  reason: 'It threw',
  inputs: {},
  seconds,
  mayBeChance,
  runsWaited: 0,
});

/** The stories that each run tries, where all fail again. */
function runs(count, failures, edited = '') {
  const known = new KnownFailures(failures);
  const fingerprints = { whatChanged: ({ storyId }) => (storyId === edited ? 'its code changed' : undefined) };
  return Array.from({ length: count }, () => {
    const { jobs, standing } = known.sift(failures, fingerprints);
    expect(jobs.length + standing.length).toBe(failures.length);
    for (const job of jobs) known.set(job, job);
    return jobs.map(({ storyId }) => storyId);
  });
}

test('failures that take little time are all tried in each run', () => {
  expect(runs(2, [failure('a', 1), failure('b', 2)])).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
});

test('many take turns, first those that chance may have caused, and an edited one at once', () => {
  const many = Array.from({ length: 30 }, (_, index) => failure(`s${index}`, 1, index === 29));
  const tried = runs(10, many, 's20');
  expect(tried[0]).toEqual(['s0', 's1', 's2', 's20', 's29']);
  expect(new Set(tried.flat()).size).toBe(30);
});

test('one that hangs is tried again at once, and seldom if it always does', () => {
  expect(runs(1, [failure('hangs', 60, true), failure('b', 1)])).toEqual([['hangs', 'b']]);
  const tried = runs(40, [failure('hangs', 60), failure('b', 1)]);
  expect(tried.filter((ids) => ids.includes('hangs'))).toHaveLength(2);
});
