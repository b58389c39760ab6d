/** One picture: small in a grid, or whole beside its messages. */
import { count, headlineOf, some } from '../../../shared/words.ts';
import type { GalleryMessage, GalleryPicture } from '../types.ts';
import { h, lazily, timeOf, type Child } from './dom.ts';
import { isBoxed, statusesOf, type Place, type Shown } from './selection.ts';
import { boxOf, outlinesOf, rectanglesIn, stageOf, urlOf } from './stage.ts';
import { data, labelOf, linkTo, type State } from './state.ts';
import { inCrowdin } from './strings.ts';

const MESSAGES_AT_ONCE = 200;
const TWINS_NAMED = 5;

export const STATUSES = {
  new: 'New',
  changed: 'Changed',
  failing: 'Story fails',
  current: 'In Crowdin',
  outdated: 'Older in Crowdin',
  different: 'Different in Crowdin',
  absent: 'Not in Crowdin',
};

const nameOf = ({ viewport, frame }: GalleryPicture): string => (frame ? `${viewport}, ${frame}` : viewport);
const titleOf = ({ story, picture }: Place): string => `${story.path.join(' / ')} (${nameOf(picture)})`;
const boxesOf = (message: GalleryMessage): ReturnType<typeof rectanglesIn> => rectanglesIn(message.slice(3));

/** What is true of any of the equal pictures is true of the one that stands for them. */
function badgesOf(shown: Shown): Child[] {
  const all = [shown, ...shown.twins].flatMap(({ picture }) => statusesOf(picture));
  const first = (...statuses: (keyof typeof STATUSES)[]): Child =>
    statuses
      .filter((status) => all.includes(status))
      .map((status) => h('span', `badge ${status}`, STATUSES[status]))[0];
  return [first('new', 'changed'), first('failing'), first('outdated', 'different', 'current', 'absent')];
}

/** Why the picture is not what it should be, here or in Crowdin. */
function warningsOf({ failure, uploadNote }: GalleryPicture): Child[] {
  const since = failure?.date
    ? [' This picture is from ', timeOf(failure.date), '.']
    : [' This picture is from before.'];
  return [
    failure && h('p', 'warning', `The story now fails: ${headlineOf(failure.reason)}`, ...since),
    uploadNote !== undefined && h('p', 'warning', uploadNote),
  ];
}

export function thumbnailOf(shown: Shown, state: State): HTMLElement {
  const { story, picture, image, twins } = shown;
  const stage = stageOf(picture.file, image, '');
  stage.append(outlinesOf(image.messages.flatMap(boxesOf), image));
  const facts = [nameOf(picture), count(image.messages.filter(isBoxed).length, 'string')];
  return h(
    'a',
    { className: 'thumbnail', href: linkTo({ ...state, story: story.id }) },
    h('div', 'frame', stage),
    h('span', 'note', story.path.slice(0, -1).join(' / ')),
    h('span', 'text', story.path.at(-1)),
    h('span', 'note', [...facts, ...(twins.length > 0 ? [`${twins.length} more alike`] : [])].join(' · ')),
    h('span', {}, ...badgesOf(shown)),
  );
}

export function pictureRow(shown: Shown, state: State): HTMLElement {
  const { picture, image, twins, isHit, rankOf } = shown;
  const stage = stageOf(picture.file, image, titleOf(shown));
  const list = h('ul');
  const panel = h('div', 'messages');
  const messages = image.messages.toSorted((a, b) => rankOf(a) - rankOf(b));
  // A long list is filled as it is read, and so are its boxes.
  if (messages.length > MESSAGES_AT_ONCE) stage.append(outlinesOf(messages.flatMap(boxesOf), image));
  const hits = messages.filter((message) => isHit(message) && isBoxed(message));
  stage.classList.toggle('searched', hits.length > 0);

  const row = (message: GalleryMessage): HTMLElement => {
    const [item, link] = messageRow(message, picture.file);
    const boxes = boxesOf(message).map((box) => Object.assign(boxOf(box, image), { onclick: () => link.click() }));
    // Two keys with one text are told apart by a number, in the list and in the picture.
    const number = hits.length > 1 ? hits.indexOf(message) + 1 : 0;
    for (const element of [link, ...boxes]) {
      element.classList.toggle('hit', isHit(message));
      if (number > 0) element.dataset.number = String(number);
    }
    lightTogether(link, boxes, panel);
    stage.append(...boxes);
    return item;
  };
  panel.append(...lazily(list, messages, MESSAGES_AT_ONCE, row));
  const marks = state.picture ? rectanglesIn(state.mark.split(',').map(Number)) : [];
  stage.append(...marks.map((mark) => boxOf(mark, image, 'box mark')));

  const caption = h(
    'figcaption',
    {},
    h('a', { href: urlOf(picture.file) }, nameOf(picture)),
    `${image.width} × ${image.height}`,
    ...badgesOf(shown),
  );
  const same = twins.length > 0 && h('p', 'note', `The same in ${some(twins.map(titleOf), TWINS_NAMED)}.`);
  return h('div', 'picture', h('figure', {}, caption, ...warningsOf(picture), stage, same), h('div', 'side', panel));
}

function messageRow(message: GalleryMessage, file: string): [item: HTMLElement, link: HTMLElement] {
  const [stringIndex, textIndex, note] = message;
  const string = data.strings[stringIndex] ?? { namespace: '', key: '', text: '' };
  const text = data.texts[textIndex];
  const link = h(
    'a',
    { href: linkTo({ string: labelOf(string) }), className: isBoxed(message) ? 'message' : 'message unboxed' },
    h('span', { className: 'text', dir: 'auto' }, text),
    string.text !== text && h('span', { className: 'source', dir: 'auto', title: 'The source string' }, string.text),
    h('code', {}, labelOf(string)),
    h('span', 'note', data.texts[note]),
  );
  link.id = `message ${file} ${stringIndex} ${textIndex}`;
  return [h('li', {}, link, inCrowdin(string)), link];
}

/** Pointing at a message or at one of its boxes lights up all of them. */
function lightTogether(link: HTMLElement, boxes: HTMLElement[], panel: HTMLElement): void {
  const all = [link, ...boxes];
  const light = (on: boolean) => (): void => all.forEach((element) => element.classList.toggle('lit', on));
  for (const element of all) {
    element.onmouseenter = element.onfocus = light(true);
    element.onmouseleave = element.onblur = light(false);
  }
  for (const box of boxes) {
    box.addEventListener('mouseenter', () => {
      const top = link.getBoundingClientRect().top - panel.getBoundingClientRect().top;
      if (top < 0 || top + link.offsetHeight > panel.clientHeight) panel.scrollTop += top - panel.clientHeight / 2;
    });
  }
}
