import { sharedState } from '../state/shared-state.ts';
import type { Instance } from './instances.ts';
import { describeValues, harmlessly, journal } from './journal.ts';
import { watched } from './message-reads.ts';
import { valueAt } from './message-tree.ts';
import type { Recorder } from './recorders.ts';
import { sampleOfTree } from './samples.ts';
import { currentTranslation, repeatable } from './translation.ts';

type Messages = Record<string, unknown>;
type Descriptor = { id?: string; message?: string; context?: string; values?: object };
type Translate = (this: Lingui, id?: string | Descriptor, values?: object, options?: Descriptor) => unknown;

interface Lingui {
  locale?: string;
  locales?: string | string[];
  variables?: object;
  messages: Messages;
  /** By locale. */
  _messages: object;
  _: Translate;
  t?: Translate;
  _load: (this: Lingui, locale: string, messages: Messages) => void;
  /** Lingui 3 has none. */
  loadAndActivate?: (this: Lingui, options: { messages: Messages }) => void;
  activate(locale: string, locales?: string | string[]): void;
  setVariables?(variables: object): void;
  emit(event: string): void;
}

let signatures: [namespace: string, ids: string[]][] = [];

/** Lingui has no namespaces at run time, so a loaded catalog is known by the ids that only it has. */
export function useCatalogSignatures(byNamespace: Record<string, string[]>): void {
  signatures = Object.entries(byNamespace);
}

export const linguiRecorder: Recorder = { attach };

function attach(candidate: object): Instance | undefined {
  if (!('_' in candidate && '_load' in candidate && 'activate' in candidate)) return undefined;
  const lingui = candidate as unknown as Lingui;
  const { _: translate, _load: load, loadAndActivate } = lingui;

  const namespaceOfId = new Map<string, string | undefined>();
  const noteCatalog = (messages?: Messages | null): void => {
    const matches = signatures.filter(([, ids]) => ids.some((id) => Object.hasOwn(messages ?? {}, id)));
    if (!messages || matches.length === 0) return;
    const namespace = matches.length === 1 ? matches[0]?.[0] : undefined;
    for (const id of Object.keys(messages)) namespaceOfId.set(id, namespace);
  };
  lingui._load = function (locale, messages) {
    noteCatalog(messages);
    sharedState.note(this._messages, 'messages');
    load.call(this, locale, messages);
  };
  if (loadAndActivate)
    lingui.loadAndActivate = function (options) {
      noteCatalog(options.messages);
      sharedState.note(this._messages, 'messages');
      loadAndActivate.call(this, options);
    };

  const translateAndRecord = (own: Lingui, ...[id, values, options]: Parameters<Translate>): unknown => {
    const descriptor = typeof id === 'object' ? id : { ...options, id };
    const { id: key, message, context = '' } = descriptor ?? {};
    if (!key) return translate.call(own, id, values, options);
    const namespace = namespaceOfId.get(key) ?? 'messages';
    const self = translated(own, namespace, key, context) ?? own;
    const text = translate.call(self, id, values, options);
    if (typeof text !== 'string') return text;
    return harmlessly(text, () => {
      // Lingui 3 keeps a message with a context below that.
      const hit = [[key], [context, key]].some((path) => valueAt(self.messages, path) !== undefined);
      return journal.record({
        library: 'lingui',
        namespace,
        key,
        text,
        values: describeValues(descriptor.values ?? values),
        language: hit ? self.locale : undefined,
        missing: hit || message ? undefined : true,
        instance: sampleOfTree({ library: 'lingui', language: own.locale }, own.messages, 'messages'),
      });
    });
  };
  lingui._ = function (...args) {
    return repeatable(() => translateAndRecord(this, ...args));
  };
  const standIns = new WeakMap<object, object>();
  const messagesOf = (self: Lingui): Messages =>
    Reflect.get(Object.getPrototypeOf(lingui) as object, 'messages', self) as Messages;
  Object.defineProperty(lingui, 'messages', {
    configurable: true,
    get(this: Lingui) {
      const messages = messagesOf(this);
      if (!standIns.has(messages)) standIns.set(messages, watched(messages, 'lingui'));
      return standIns.get(messages);
    },
  });
  // `t`, which `useLingui()` hands out as `_`, was bound to the unhooked method in the constructor.
  if (lingui.t) lingui.t = lingui._.bind(lingui);

  return {
    language: () => lingui.locale,
    remember() {
      const { locale, locales } = lingui;
      const variables = { ...lingui.variables };
      const restore = (): void => {
        lingui.setVariables?.(variables);
        lingui.activate(locale ?? '', locales);
      };
      const state = JSON.stringify([locale, locales, Object.entries(variables).map(String)]);
      return locale ? { state, restore } : undefined;
    },
    refresh: () => lingui.emit('change'),
    claimLanguage(locale) {
      Object.defineProperty(lingui, 'locale', { configurable: true, value: locale }).emit('change');
      return () => {
        delete lingui.locale;
        lingui.emit('change');
      };
    },
  };
}

/** The instance as it would be in the language that is being tried, if that has the message. */
function translated(lingui: Lingui, namespace: string, key: string, context: string): Lingui | undefined {
  const translation = currentTranslation();
  if (!translation) return undefined;
  const paths = translation.names.map((locale) => (context ? [locale, context, key] : [locale, key]));
  const message =
    paths.map((path) => valueAt(lingui._messages, path)).find(Boolean) ?? translation.templateOf(namespace, key);
  if (!message) return undefined;

  const { tag } = translation;
  const plurals = (count: number, isOrdinal: boolean): string =>
    new Intl.PluralRules(tag, { type: isOrdinal ? 'ordinal' : 'cardinal' }).select(count);
  const messages = { [key]: message, [context]: { [key]: message } };
  const overrides = { locale: tag, _locale: tag, locales: tag, _locales: tag, localeData: { plurals }, messages };
  return Object.create(lingui, Object.getOwnPropertyDescriptors(overrides)) as Lingui;
}
