/** Which state a string may belong to, going by its English words. Making a request fail is no way to "No orders yet". */
import { TELLS_OF_ERROR, type Action, type Answer, type Input } from '../../../decorators/protocol/index.ts';

/** A valid form and a write that succeeds have none, as any wording may follow them. */
const CUES: Partial<Record<Answer | Input, RegExp>> = {
  error: TELLS_OF_ERROR,
  refusal: /permi|forbid|denied|unauthori|not (?:allowed|authori)|access/,
  empty: /\b(?:no|none|nothing|empty|yet|first)\b ./,
  silence: /loading|wait|pending|progress|ing\b.*(?:…|\.\.\.)/,
  blank: /require|empty|blank|missing|must|please|enter/,
  invalid:
    /valid|format|must|only|allowed|short|small|\bmin|least|\bless|greater|early|past|after|between|range|positive|negative/,
  high: /long|large|many|\bmax|most|exceed|under|more than|\bless|late|future|before|between|range/,
};

const LOADING = /loading|fetching|checking|connecting|wait/;

/** @param wordings The key and the text of each string that is wanted. */
export function mayLeadTo(wordings: string[], { gesture, input, variation }: Action): boolean {
  const state = variation?.reply?.answer ?? (gesture === 'fill' ? input : undefined);
  const cue = state === 'silence' && gesture === 'load' ? LOADING : state && CUES[state];
  return !cue || wordings.some((wording) => cue.test(wording.toLowerCase()));
}
