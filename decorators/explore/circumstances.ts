/** Says how the state came about in which a message appeared. */
import type { Reply } from '../mocks/answers.ts';
import { TELLS_OF_ERROR, type Action, type ElementFacts, type LocatedMessage } from '../protocol/index.ts';

type Circumstance = NonNullable<ElementFacts['shownWhen']>;

const DOINGS: Record<string, Circumstance['request']> = { DELETE: 'deleting', PUT: 'saving', PATCH: 'saving' };

/** @param reply That which decided what the path's last action shows. */
export function circumstanceOf(
  { text, element }: LocatedMessage,
  path: Action[],
  reply: Reply | undefined,
): Circumstance | undefined {
  const { gesture, input, variation } = path.at(-1) as Action;
  // A read that needs no data to succeed is an action, such as an export.
  const isAction = reply?.isWrite === true || reply?.answer === 'success';
  const request = isAction ? (DOINGS[reply.target.replace(/ .*/, '')] ?? 'sending') : 'loading';
  // What was there before the reply owes nothing to it.
  const followsReply = reply !== undefined && !reply.textBefore?.includes(text);
  // A POST that a mock has answered may only have been a read.
  const isOutcome = request !== 'sending' || !reply?.isOk || gesture === 'submit' || gesture === 'fill';
  // A spinner stays while a request is tried again.
  if (element?.kind === 'progress' && reply && reply.answer !== 'silence') return undefined;
  // The app may not accept what we have made up.
  if (reply?.isOk && reply.answer !== 'empty' && TELLS_OF_ERROR.test(text)) return undefined;
  if (followsReply && reply.answer) return { cause: reply.answer, request };
  if (followsReply && isOutcome && reply.isOk !== undefined)
    return { cause: reply.isOk ? 'success' : 'error', request };
  if (variation?.confirms) return { cause: 'confirmation' };
  if (gesture === 'fill' && input !== 'valid') return { cause: input ?? 'invalid' };
  return variation?.arg && { cause: 'arg', arg: [variation.arg[0], String(variation.arg[1])] };
}
