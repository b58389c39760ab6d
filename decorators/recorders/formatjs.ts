/** Records react-intl, whose hooks, components and `createIntl` all call one `formatMessage`. */
import { harmlessly } from './journal.ts';
import { unwatched } from './message-reads.ts';
import { NAMESPACE, templateOf, valueAt } from './message-tree.ts';
import { refreshable } from './provider.ts';
import type { Recorder } from './recorders.ts';
import { recordFormatted, type Message, type Values } from './rich-text.ts';
import { sampleOfTree } from './samples.ts';
import { currentTranslation, repeatable } from './translation.ts';

interface Config {
  locale?: string;
  messages?: object;
  defaultRichTextElements?: Values;
  onError?(error: unknown): void;
}

interface Descriptor {
  id?: string | number;
  defaultMessage?: unknown;
}

type FormatMessage = (config: Config, state: unknown, message?: Descriptor, values?: Values, opts?: unknown) => unknown;

const LIBRARY = 'formatjs';
const LITERAL = 0;

const recording =
  (formatMessage: FormatMessage): FormatMessage =>
  (own, state, descriptor, values, options) =>
    repeatable(() => {
      const format = (config: Config, given = values): unknown =>
        formatMessage(config, state, descriptor, given, options);
      const config = translated(own, String(descriptor?.id), format) ?? own;
      const result = format(config);
      const allValues = config.defaultRichTextElements ? { ...config.defaultRichTextElements, ...values } : values;
      return harmlessly(result, () =>
        recordFormatted(result, describe(config, descriptor), allValues ?? {}, (others) =>
          format({ ...config, onError: () => undefined }, others),
        ),
      );
    });

/** The configuration for the language that is being tried, if that has the message and it can be formatted. */
function translated(own: Config, id: string, format: (config: Config) => unknown): Config | undefined {
  const translation = currentTranslation();
  const message = translation?.templateOf(NAMESPACE, id);
  if (!translation || !message) return undefined;
  let isSound = true;
  const config = { ...own, locale: translation.tag, messages: { [id]: message }, onError: () => (isSound = false) };
  format(config);
  return isSound ? config : undefined;
}

function describe({ locale, messages }: Config, { id, defaultMessage }: Descriptor = {}): Message {
  const loaded = valueAt(messages, [String(id)]);
  const message = loaded || defaultMessage;
  const [first, ...rest] = Array.isArray(message) ? (message as { type: number; value: unknown }[]) : [];
  return {
    library: LIBRARY,
    namespace: NAMESPACE,
    key: String(id),
    language: loaded ? locale : undefined,
    template: templateOf(first?.type === LITERAL && rest.length === 0 ? first.value : message),
    missing: message ? undefined : true,
    instance: sampleOfTree({ library: LIBRARY, language: locale }, messages, NAMESPACE),
  };
}

/** The library lists the messages to see whether they are compiled. No story depends on that. */
const unrecorded =
  (check: (messages: unknown) => boolean) =>
  (messages: unknown): boolean =>
    check(unwatched(messages));

export const formatjsRecorder: Recorder = {
  wrappers: {
    'formatjs formatMessage': recording,
    'formatjs check of messages': unrecorded,
    'react-intl provider': refreshable(LIBRARY),
  },
};
