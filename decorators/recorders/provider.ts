/**
 * A React provider has no event that renders its consumers again, and some of them are memoised. But it does so when
 * its messages are another object. So it gets a stand-in for them, and a new one at its next render after a refresh.
 */
import { track } from './instances.ts';
import { watched } from './message-reads.ts';

type Props = { messages?: object };
type UseProps = (props: Props) => unknown;

export const refreshable =
  (library: string) =>
  (useProps: UseProps): UseProps => {
    let standIns = new WeakMap<object, object>();
    track(useProps, { remember: () => undefined, refresh: () => (standIns = new WeakMap()) });
    return (props) => {
      const { messages } = props;
      if (!messages) return useProps(props);
      standIns.set(messages, standIns.get(messages) ?? watched(messages, library));
      return useProps({ ...props, messages: standIns.get(messages) });
    };
  };
