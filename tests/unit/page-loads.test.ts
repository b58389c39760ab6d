import { expect, test } from 'vitest';
import { adviceOn } from '../../pipeline/capture/page/page-loads.ts';

const load = (cause, storyId, seconds) => ({ cause, storyId, milliseconds: 1000 * seconds });

test('advice comes only past a tenth of the run, and loads that nobody can avoid do not count', () => {
  expect(adviceOn([load('start', 'a', 50), load('page size', 'b', 20), load('mocks', 'c', 10)], 100)).toEqual([]);
  expect(adviceOn([], 0)).toEqual([]);
  expect(adviceOn([load('mocks', 'c', 11)], 100)).toHaveLength(2);
});

test('it names the dearest cause first, with its stories and its fix', () => {
  expect(adviceOn([load('timer', 'a', 5), load('failure', 'b', 4), load('failure', 'c', 4)], 100)).toEqual([
    '3 fresh pages took 13% of the run:',
    '  2 because a story failed, and got a second try (b, c). Mend the story, or skip it.',
    "  1 because an earlier story's timer fired (a). Clear timers when a component unmounts.",
  ]);
});
