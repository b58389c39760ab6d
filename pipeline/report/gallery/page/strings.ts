/** A string as a row, with where it stands in Crowdin and why it may have no picture. */
import { count } from '../../../shared/words.ts';
import type { GalleryString } from '../types.ts';
import { h, type Child } from './dom.ts';
import { data, labelOf, linkTo } from './state.ts';

const unlisted =
  data.catalogs.reduce((sum, { neverResolved }) => sum + neverResolved, 0) -
  data.strings.filter(({ standing }) => standing === 'neverResolved').length;

export const noteOnUnlisted = (): Child =>
  unlisted > 0 &&
  h(
    'p',
    'note',
    `${count(unlisted, 'further string')} that no story resolves are only in "story-context report --json".`,
  );

export function inCrowdin({ url, unmatched }: GalleryString): Child {
  if (unmatched) return h('span', 'unmatched', `Unmatched: ${unmatched}`);
  return url !== undefined && h('a', { href: url, rel: 'noreferrer' }, 'Open in Crowdin');
}

export function stringRow(string: GalleryString): HTMLElement {
  return h(
    'li',
    {},
    h('span', { className: 'text', dir: 'auto' }, string.text),
    h('code', {}, labelOf(string)),
    h('span', 'where', ...whereabouts(string), inCrowdin(string)),
  );
}

function whereabouts(string: GalleryString): Child[] {
  const { standing, references, usedIn } = string;
  const link = (text: string): Child => h('a', { href: linkTo({ string: labelOf(string) }) }, text);
  if (standing === 'neverVisible')
    return [
      h('span', {}, 'It is resolved, but shows in no picture. Open it in a story, or try --explore.'),
      link('Show its stories'),
    ];
  if (standing !== 'neverResolved') return [link('Show its pictures')];
  const files = (references ?? usedIn)?.join(', ');
  return [`No story resolves it. ${files ? `It is used in ${files}.` : 'No source file mentions it.'}`];
}
