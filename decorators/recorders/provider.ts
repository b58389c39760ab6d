/**
 * A React provider has no event that renders its consumers again, and some of them are memoised. But it does so when
 * its messages are another object. So after a refresh, it gets them as one at its next render.
 */
import { track } from './instances.ts';

type Props = { messages?: object };

export function refreshable(useProps: (props: Props) => unknown): (props: Props) => unknown {
  let standIns: WeakMap<object, object> | undefined;
  track(useProps, { remember: () => undefined, refresh: () => (standIns = new WeakMap()) });
  return (props) => {
    const { messages } = props;
    if (!standIns || !messages) return useProps(props);
    // Unlike a copy, it shows what the app adds later.
    standIns.set(messages, standIns.get(messages) ?? new Proxy(messages, {}));
    return useProps({ ...props, messages: standIns.get(messages) });
  };
}
