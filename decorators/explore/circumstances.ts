/** Says how the state came about in which a message appeared. */
import type { Reply } from '../mocks/answers.ts';
import type { Action, ElementFacts } from '../protocol/index.ts';

type Circumstance = NonNullable<ElementFacts['shownWhen']>;

const DOINGS: Record<string, Circumstance['request']> = { DELETE: 'deleting', PUT: 'saving', PATCH: 'saving' };

/** @param reply That which decided what the path's last action shows. */
export function circumstanceOf(text: string, path: Action[], reply: Reply | undefined): Circumstance | undefined {
  const { gesture, input, variation } = path.at(-1) as Action;
  // A read that needs no data to succeed is an action, such as an export.
  const isAction = reply?.isWrite === true || reply?.answer === 'success';
  const request = isAction ? (DOINGS[reply.target.replace(/ .*/, '')] ?? 'sending') : 'loading';
  // What was there before the reply owes nothing to it.
  const followsReply = reply !== undefined && !reply.textBefore?.includes(text);
  // A POST that a mock has answered may only have been a read.
  const isOutcome = request !== 'sending' || !reply?.isOk || gesture === 'submit' || gesture === 'fill';
  if (followsReply && reply.answer) return { cause: reply.answer, request };
  if (followsReply && isOutcome && reply.isOk !== undefined)
    return { cause: reply.isOk ? 'success' : 'error', request };
  if (variation?.confirms) return { cause: 'confirmation' };
  if (gesture === 'fill' && input !== 'valid') return { cause: input ?? 'invalid' };
  return variation?.arg && { cause: 'arg', arg: [variation.arg[0], String(variation.arg[1])] };
}
