/** Records react-intl and vue-intl, whose hooks, components and `createIntl` all call one `formatMessage`. */
import { harmlessly } from './journal.ts';
import { NAMESPACE, templateOf, valueAt } from './message-tree.ts';
import { refreshable } from './provider.ts';
import type { Recorder } from './recorders.ts';
import { recordFormatted, type Message, type Values } from './rich-text.ts';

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

const LITERAL = 0;

const recording =
  (formatMessage: FormatMessage): FormatMessage =>
  (config, state, descriptor, values, options) => {
    const result = formatMessage(config, state, descriptor, values, options);
    const formatQuietly = (others: Values): unknown =>
      formatMessage({ ...config, onError: () => undefined }, state, descriptor, others, options);
    const allValues = config.defaultRichTextElements ? { ...config.defaultRichTextElements, ...values } : values;
    return harmlessly(result, () =>
      recordFormatted(result, describe(config, descriptor), allValues ?? {}, formatQuietly),
    );
  };

function describe({ locale, messages }: Config, { id, defaultMessage }: Descriptor = {}): Message {
  const loaded = valueAt(messages, [String(id)]);
  const message = loaded || defaultMessage;
  const [first, ...rest] = Array.isArray(message) ? (message as { type: number; value: unknown }[]) : [];
  return {
    library: 'formatjs',
    namespace: NAMESPACE,
    key: String(id),
    language: loaded ? locale : undefined,
    template: templateOf(first?.type === LITERAL && rest.length === 0 ? first.value : message),
    missing: message ? undefined : true,
  };
}

export const formatjsRecorder: Recorder = {
  wrappers: { 'formatjs formatMessage': recording, 'react-intl provider': refreshable },
};
