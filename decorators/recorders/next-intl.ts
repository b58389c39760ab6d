/** Records next-intl and use-intl, where one function makes each `t`. */
import { harmlessly, journal } from './journal.ts';
import { NAMESPACE, templateOf, valueAt } from './message-tree.ts';
import { refreshable } from './provider.ts';
import type { Recorder } from './recorders.ts';
import { recordFormatted, type Message, type Values } from './rich-text.ts';
import { sampleOfTree } from './samples.ts';
import { currentTranslation, repeatable } from './translation.ts';

interface Config {
  locale: string;
  /** The part of the messages below `namespace`. */
  messagesOrError: unknown;
  namespace?: string;
  defaultTranslationValues?: Values;
  onError?(error: unknown): void;
}

type Translate = (key: string, values?: Values, formats?: unknown, fallback?: string) => unknown;
type Translator = Translate & Record<'rich' | 'markup' | 'raw', Translate> & { has?: Translate };

const LIBRARY = 'next-intl';

function recording(translator: Translator, config: Config): Translator {
  const { locale, messagesOrError: messages, namespace, defaultTranslationValues } = config;
  const wholeKey = (key: string): string => (namespace ? `${namespace}.${key}` : key);

  const describe = (key: string, fallback?: string): Message => {
    const message = messages instanceof Error ? undefined : valueAt(messages, key.split('.'));
    return {
      library: LIBRARY,
      namespace: NAMESPACE,
      key: wholeKey(key),
      language: message === undefined ? undefined : locale,
      template: templateOf(message),
      missing: message === undefined && !fallback ? true : undefined,
      instance: sampleOfTree({ library: LIBRARY, language: locale, prefix: namespace }, messages, NAMESPACE),
    };
  };

  const formatting =
    (translate: Translate): Translate =>
    (key, values, formats, fallback) => {
      const result = translate(key, values, formats, fallback);
      const allValues = defaultTranslationValues ? { ...defaultTranslationValues, ...values } : values;
      return harmlessly(result, () =>
        recordFormatted(result, describe(key, fallback), allValues ?? {}, (others) =>
          translator.rich(key, others, formats, fallback),
        ),
      );
    };

  const recordLeaf = (own: string, key: string): string => {
    const translation = currentTranslation();
    const text = templateOf(translation?.templateOf(NAMESPACE, wholeKey(key)));
    const translated = text && { text, template: text, language: translation?.tag };
    return journal.record({ ...describe(key), text: own, values: {}, ...translated });
  };

  /** Returns the very same tree, unless its texts get marks or are translated. */
  const recordLeaves = (tree: unknown, key: string): unknown => {
    if (typeof tree === 'string') return repeatable(() => recordLeaf(tree, key));
    if (typeof tree !== 'object' || tree === null) return tree;
    const entries = Object.entries(tree).map(([name, part]) => [name, recordLeaves(part, `${key}.${name}`)] as const);
    if (entries.every(([name, part]) => part === Reflect.get(tree, name))) return tree;
    return Array.isArray(tree) ? entries.map(([, part]) => part) : Object.fromEntries(entries);
  };

  const asking =
    (ask: Translate): Translate =>
    (key) => {
      const answer = ask(key);
      journal.recordLookup(LIBRARY, [NAMESPACE, wholeKey(key)]);
      return harmlessly(answer, () => recordLeaves(answer, key));
    };

  const { rich, markup, raw, has } = translator;
  return Object.assign(formatting(translator), translator, {
    rich: formatting(rich),
    markup: formatting(markup),
    raw: asking(raw),
    has: has && asking(has),
  });
}

/** Hands each call to a translator for the language that is being tried, if that has the message. */
function translating(create: (config: Config) => Translator, config: Config): Translator {
  const own = recording(create(config), config);
  const inLanguage =
    (methodOf: (translator: Translator) => Translate): Translate =>
    (key, ...rest) =>
      repeatable(() => {
        const translation = currentTranslation();
        const message = translation?.templateOf(NAMESPACE, config.namespace ? `${config.namespace}.${key}` : key);
        if (!translation || !message) return methodOf(own)(key, ...rest);

        let isSound = true;
        const messagesOrError = key.split('.').reduceRight((tree: unknown, name) => ({ [name]: tree }), message);
        const translated = { ...config, locale: translation.tag, messagesOrError, onError: () => (isSound = false) };
        const translator = create(translated);
        methodOf(translator)(key, ...rest);
        return methodOf(isSound ? recording(translator, translated) : own)(key, ...rest);
      });
  return Object.assign(
    inLanguage((translator) => translator),
    own,
    { rich: inLanguage(({ rich }) => rich), markup: inLanguage(({ markup }) => markup) },
  );
}

export const nextIntlRecorder: Recorder = {
  wrappers: {
    'use-intl createTranslator': (create: (config: Config) => Translator) => (config: Config) =>
      translating(create, config),
    'use-intl provider': refreshable(LIBRARY),
  },
};
