/** Puts into words the state that exploring brought about for a string. */
import type { CapturedMessage } from '../../output/format.ts';
import type { Quote } from './quotes.ts';

const TOO_HIGH: Record<string, string> = {
  text: 'the text is too long',
  number: 'the number is too large',
  date: 'the date is too late',
};

/** For example: `shown when deleting fails`. Empty for a string that needs no such state. */
export function circumstanceOf({ element }: CapturedMessage, quote: Quote): string {
  const { shownWhen, revealedBy, field } = element ?? {};
  if (!shownWhen) return '';
  const { cause, request = 'loading', arg: [name, value] = [] } = shownWhen;
  // A filled form is known by its first field, which is not what sends it.
  const isForm = revealedBy?.gesture === 'fill';
  const control = isForm ? undefined : quote(revealedBy?.label);
  // A PATCH behind a button may as well restart something.
  const isVague = request === 'sending' || (request === 'saving' && !isForm);
  const doing = isVague ? (control ?? 'the action') : request;
  const clauses: Record<typeof cause, string> = {
    success: `when ${doing} succeeds`,
    error: `when ${doing} fails`,
    refusal: `when ${doing} is refused for lack of permission`,
    empty: 'when a list is empty',
    silence: isVague ? `while ${doing} is under way` : `while ${doing}`,
    confirmation: `once ${control ?? 'the action'} is confirmed`,
    invalid: 'when a field has an invalid value',
    blank: 'when a field is left empty',
    high: `when ${TOO_HIGH[field?.type ?? ''] ?? 'a value is too long, too large or too late'}`,
    arg: `when the component's "${name}" is ${{ true: 'on', false: 'off' }[String(value)] ?? `"${value}"`}`,
  };
  return `shown ${clauses[cause]}`;
}
