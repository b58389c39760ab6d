/**
 * A React provider has no event that renders its consumers again, and some of them are memoised. But it does so when
 * its messages are another object. So it gets a stand-in for them, and a new one after a refresh.
 */
import { track } from './instances.ts';
import { watched } from './message-reads.ts';
import { noteProvider, renderProvidersAgain } from './react.ts';

type Props = { locale?: string; messages?: object };
type UseProps = (props: Props) => unknown;

/** The libraries of which a provider has rendered. */
export const provided = new Set<string>();

export const refreshable =
  (library: string) =>
  (useProps: UseProps): UseProps => {
    let standIns = new WeakMap<object, object>();
    const refresh = (): void => {
      standIns = new WeakMap();
      renderProvidersAgain();
    };
    let locale: string | undefined;
    let claimed: string | undefined;
    const claim = (language?: string): void => {
      claimed = language;
      refresh();
    };
    const claimLanguage = (language: string): (() => void) => {
      claim(language);
      return () => claim();
    };
    track(useProps, { language: () => locale, remember: () => undefined, refresh, claimLanguage });
    return (own) => {
      const props = claimed ? { ...own, locale: claimed } : own;
      provided.add(library);
      noteProvider();
      const { messages } = props;
      locale = own.locale ?? locale;
      if (!messages) return useProps(props);
      standIns.set(messages, standIns.get(messages) ?? watched(messages, library));
      return useProps({ ...props, messages: standIns.get(messages) });
    };
  };
