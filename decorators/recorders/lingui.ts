import type { Instance } from './instances.ts';
import { describeValues, harmlessly, journal } from './journal.ts';
import { valueAt } from './message-tree.ts';
import type { Recorder } from './recorders.ts';

type Messages = Record<string, unknown>;
type Descriptor = { id?: string; message?: string; context?: string; values?: object };
type Translate = (this: Lingui, id?: string | Descriptor, values?: object, options?: Descriptor) => unknown;

interface Lingui {
  locale?: string;
  locales?: string | string[];
  variables?: object;
  messages: Messages;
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
    load.call(this, locale, messages);
  };
  if (loadAndActivate)
    lingui.loadAndActivate = function (options) {
      noteCatalog(options.messages);
      loadAndActivate.call(this, options);
    };

  lingui._ = function (id, values, options) {
    const text = translate.call(this, id, values, options);
    const descriptor = typeof id === 'object' ? id : { ...options, id };
    if (typeof text !== 'string' || !descriptor?.id) return text;
    const { id: key, message, context = '' } = descriptor;
    return harmlessly(text, () => {
      // Lingui 3 keeps a message with a context below that.
      const hit = [[key], [context, key]].some((path) => valueAt(this.messages, path) !== undefined);
      return journal.record({
        library: 'lingui',
        namespace: namespaceOfId.get(key) ?? 'messages',
        key,
        text,
        values: describeValues(descriptor.values ?? values),
        language: hit ? this.locale : undefined,
        missing: hit || message ? undefined : true,
      });
    });
  };
  // `t`, which `useLingui()` hands out as `_`, was bound to the unhooked method in the constructor.
  if (lingui.t) lingui.t = lingui._.bind(lingui);

  return {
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
  };
}
