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

/** The stories that each run tries. All fail again, unless they `pass`. */
async function runs(count, failures, { edited = '', pass = false } = {}) {
  const known = new KnownFailures(failures);
  const fingerprints = { whatChanged: ({ storyId }) => (storyId === edited ? 'its code changed' : undefined) };
  const all = [];
  while (all.length < count) {
    const tried = [];
    const standing = await known.inTurns(failures, fingerprints, async (jobs) => {
      for (const job of jobs) known.set(job, pass ? undefined : job);
      tried.push(...jobs.map(({ storyId }) => storyId));
    });
    expect(tried.length + standing.length).toBe(failures.length);
    all.push(tried.sort());
  }
  return all;
}

test('failures that take little time are all tried in each run', async () => {
  expect(await runs(2, [failure('a', 1), failure('b', 2)])).toEqual([
    ['a', 'b'],
    ['a', 'b'],
  ]);
});

test('many take turns, first those that chance may have caused, and an edited one at once', async () => {
  const many = Array.from({ length: 30 }, (_, index) => failure(`s${index}`, 1, index === 29));
  const tried = await runs(10, many, { edited: 's20' });
  expect(tried[0]).toEqual(['s0', 's1', 's2', 's20', 's29']);
  expect(new Set(tried.flat()).size).toBe(30);
});

test('one that hangs is tried again at once, and seldom if it always does', async () => {
  expect(await runs(1, [failure('hangs', 60, true), failure('b', 1)])).toEqual([['b', 'hangs']]);
  const tried = await runs(40, [failure('hangs', 60), failure('b', 1)]);
  expect(tried.filter((ids) => ids.includes('hangs'))).toHaveLength(2);
});

test('after an outage, one run takes them all', async () => {
  const many = Array.from({ length: 200 }, (_, index) => failure(`s${index}`, 1, true));
  expect((await runs(1, many, { pass: true }))[0]).toHaveLength(200);
});
