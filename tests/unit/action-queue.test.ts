import { expect, test } from 'vitest';
import { ActionQueue } from '../../pipeline/capture/exploring/action-queue.ts';

const FAMILIES = ['menu', 'edit', 'restart', 'help'];
const action = (label, gesture = 'click') => ({
  label,
  gesture,
  rank: 0,
  family: FAMILIES.indexOf(label.split(' ')[0]),
});

/** The labels of each path, in the order that they are tried. */
function tried(actions, revealedBy) {
  const queue = new ActionQueue(actions, 40);
  const paths = [];
  for (let path = queue.next(); path; path = queue.next()) {
    paths.push(path.map(({ label }) => label).join(' > '));
    queue.note(path, true, revealedBy[path.at(-1).label] ?? []);
  }
  return paths;
}

test("of a second row's menu, only the items that the first lacked are tried", () => {
  const menus = { 'menu 1': [action('edit')], 'menu 2': [action('edit'), action('restart')] };
  expect(tried([action('menu 1'), action('menu 2')], menus)).toEqual([
    'menu 1',
    'menu 1 > edit',
    'menu 2',
    'menu 2 > restart',
  ]);
});

test('in an open menu, hovering comes before a click that may close it', () => {
  expect(tried([action('menu')], { menu: [action('edit'), action('help', 'hover')] })).toEqual([
    'menu',
    'menu > help',
    'menu > edit',
  ]);
});

test('a field that reacts to nonsense gets a valid text, after which its button is tried again', () => {
  const queue = new ActionQueue([{ ...action('edit', 'type'), identity: 1 }], 40);
  const paths = [];
  for (let path = queue.next(); path; path = queue.next()) {
    paths.push(path.map(({ label, input }) => (input === 'valid' ? `valid ${label}` : label)).join(' > '));
    queue.note(path, false, path.length === 1 ? [action('restart')] : []);
  }
  expect(paths).toEqual(['edit', 'edit > restart', 'valid edit', 'valid edit > restart']);
});
