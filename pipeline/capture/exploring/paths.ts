/** What a path of actions is called: in the records, in a warning, and as a frame. */
import type { Action, Answer } from '../../../decorators/protocol/index.ts';
import { wordsIn } from '../../shared/words.ts';
import { idOf } from './aim.ts';

const MAX_NAME_PART = 24;
const OUTCOMES: Record<Answer, string> = {
  success: 'succeeds',
  error: 'fails',
  refusal: 'refused',
  empty: 'empty',
  silence: 'pending',
};

export const idOfPath = (path: Action[]): string => idOf(path.map(({ identity, variation }) => [identity, variation]));

/** Whether it makes up an answer, an arg or a form's values. */
export const isVaried = (path: Action[]): boolean =>
  path.some(({ variation, gesture }) => variation ?? gesture === 'fill');

export const withoutVariations = (path: Action[]): Action[] =>
  path.map((action) => ({ ...action, variation: undefined }));

export const describe = (path: Action[]): string =>
  path
    .map((action) => {
      const { gesture, label, tag } = action;
      const how = variationOf(action);
      return [gesture, tag && `"${label || tag}"`, how && `(${how})`].filter(Boolean).join(' ');
    })
    .join(', ');

/** `click-actions-share`, or `click-delete-fails`. It comes from the controls' labels, so that it survives their reordering. */
export function nameOf(path: Action[]): string {
  const inWords = (text: string): string => wordsIn(text).join('-').slice(0, MAX_NAME_PART).replace(/-$/, '');
  const parts = path.flatMap((action) => [inWords(action.label) || action.tag, inWords(variationOf(action))]);
  return [path.at(-1)?.gesture, ...parts].filter(Boolean).join('-').toWellFormed();
}

/** A request's address stays out of it, as that may name a person. */
function variationOf({ gesture, input, variation: { reply, arg, confirms } = {} }: Action): string {
  const parts = [gesture === 'fill' && input, arg?.join(' '), reply ? OUTCOMES[reply.answer] : confirms && 'confirmed'];
  return parts.filter(Boolean).join(' ');
}
