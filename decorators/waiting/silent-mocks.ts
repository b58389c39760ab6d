/** A mock that sits on a request while nothing else happens does not mean to answer: its story shows a loading state. */
import { withoutSecrets } from '../protocol/index.ts';
import { native } from '../shared/native.ts';
import { activity, watchers } from './activity.ts';
import { clock } from './clock.ts';
import { changes } from './fast-forward.ts';

/** Returns a function to be told of each round of waiting, which says for how long only mocks have been waited for. */
export function timeSilentMocks(): (requests: string[]) => number {
  let lastWork = { changes: changes(), at: native.now() };
  return (requests) => {
    const isSilent = changes() === lastWork.changes && !clock.next && areAllHeld(requests);
    if (!isSilent) lastWork = { changes: changes(), at: native.now() };
    return native.now() - lastWork.at;
  };
}

/** A mock that passes its request on, to change the reply, has a further one under way. */
function areAllHeld(requests: string[]): boolean {
  const held = [...watchers().heldByMocks].map(({ url }) => withoutSecrets(url).replace(location.origin, ''));
  return requests.length > 0 && requests.every((url) => held.includes(url)) && activity.underWay.size <= held.length;
}
