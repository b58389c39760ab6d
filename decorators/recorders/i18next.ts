/**
 * Records i18next just after its post-processors, by wrapping the translator that runs them.
 * A registered post-processor would see less: i18next skips it inside `$t()`, for a call that names
 * its own `postProcess`, and when the app sets the option itself.
 */
import { spyOn } from '../shared/spy.ts';
import type { Lookup, Resolution } from '../protocol/index.ts';
import { examplesIn, watchStore } from './i18next-store.ts';
import type { Instance } from './instances.ts';
import { describeValues, harmlessly, journal } from './journal.ts';
import { hasMark, withoutMarks } from './marks.ts';
import type { Recorder } from './recorders.ts';
import { sampleOfBundles } from './samples.ts';
import { currentTranslation, repeatable } from './translation.ts';

type Options = Record<string, unknown>;
type Delimiters = { prefix?: string; suffix?: string };

interface Resolved {
  res: unknown;
  usedKey: string;
  exactUsedKey?: string;
  usedLng?: string;
  usedNS: string;
}

interface Translator {
  language?: string;
  options: Options;
  resourceStore: { data: Record<string, Record<string, unknown> | undefined> };
  languageUtils: { toResolveHierarchy(language: unknown, fallback: unknown): string[] };
  translate: (this: Translator, ...args: unknown[]) => unknown;
  resolve: (this: Translator, keys: string | string[], options?: Options) => Resolved;
  getResource: (this: Translator, language: string, namespace: string, key: string, options?: Options) => unknown;
  extractFromKey(key: string, options: Options): { key: string; namespaces: string[] };
  isValidLookup(result: unknown): boolean;
}

interface I18next {
  translator?: Translator;
  language?: string;
  t: unknown;
  changeLanguage(language: string): Promise<unknown>;
  loadLanguages(language: string): Promise<unknown>;
  emit(event: string, ...args: unknown[]): void;
  on(events: string, listener: Listener): unknown;
  off(events: string, listener?: Listener): unknown;
}

type Listener = (language: string) => void;

/** What one call of `translate` looked up. */
interface Call {
  lookups: Map<string, Lookup>;
  answer?: { resolved: Resolved; found: unknown; keys: string[]; options: Options };
}

const NOT_VALUES =
  /^(?:defaultValue.*|lngs?|fallbackLng|ns|keyPrefix|(?:key|ns)Separator|joinArrays|postProcess|context)$/;

/** Calls nest, through `$t()` and `returnObjects`. */
const calls: Call[] = [];
const wrapped = new WeakSet<object>();

export const i18nextRecorder: Recorder = { attach };

function attach(candidate: object): Instance | undefined {
  if (!('cloneInstance' in candidate && 'getFixedT' in candidate)) return undefined;
  const i18next = candidate as unknown as I18next;

  // The translator comes with `init()`, which is usually still to be called.
  let translator = i18next.translator && wrap(i18next.translator);
  Object.defineProperty(i18next, 'translator', {
    configurable: true,
    enumerable: true,
    get: () => translator,
    set: (next?: Translator) => (translator = next && wrap(next)),
  });

  watchStore(i18next);
  const subscribers = subscribersOf(i18next);
  return {
    language: () => i18next.language,
    remember() {
      const { language } = i18next;
      return language ? { state: language, restore: () => i18next.changeLanguage(language) } : undefined;
    },
    refresh(scope) {
      const { language } = i18next;
      if (!language) return;
      if (scope === 'app') i18next.emit('languageChanged', language);
      else for (const listener of [...subscribers]) listener(language);
    },
    examples: () => examplesIn(i18next),
    claimLanguage: (locale) => (i18next.language ? claimLanguage(i18next, locale) : undefined),
    load: (locale) => void (i18next.language && i18next.loadLanguages(locale)),
  };
}

/** `changeLanguage` would wait for catalogs that may not exist, and `dir()` goes by the language that has some. */
function claimLanguage(i18next: I18next, locale: string): () => void {
  const claimed = {
    language: locale,
    resolvedLanguage: locale,
    hasLoadedNamespace: () => true,
    // A preview's loader may set its language with each render.
    changeLanguage: () => Promise.resolve(i18next.t),
  };
  const own = Object.fromEntries(Object.keys(claimed).map((name) => [name, Reflect.get(i18next, name) as unknown]));
  const become = (state: object): void => Object.assign(i18next, state).emit('languageChanged', i18next.language);
  become(claimed);
  return () => become(own);
}

/** The `languageChanged` listeners that stories added. A module's own listener would cache the marked text. */
function subscribersOf(i18next: I18next): Set<Listener> {
  const subscribers = new Set<Listener>();
  const isLanguageChange = (events: unknown): boolean => String(events).includes('languageChanged');
  spyOn(i18next, 'on', (_self, [events, listener]) => {
    if (isLanguageChange(events) && !journal.isOutsideStory) subscribers.add(listener as Listener);
  });
  spyOn(i18next, 'off', (_self, [events, listener]) => {
    if (!isLanguageChange(events)) return;
    if (listener) subscribers.delete(listener as Listener);
    else subscribers.clear();
  });
  return subscribers;
}

function wrap(translator: Translator): Translator {
  const prototype = Object.getPrototypeOf(translator) as Translator;
  if (wrapped.has(prototype)) return translator;
  wrapped.add(prototype);
  const { translate, resolve, getResource } = prototype;

  const translateAndRecord = (self: Translator, key: unknown, rest: unknown[]): unknown => {
    const call: Call = { lookups: new Map() };
    calls.push(call);
    try {
      if (typeof key !== 'string' || !hasMark(key)) return recordResult(self, call, translate.call(self, key, ...rest));
      // As in `t(t('pointer'))`. If the outer key is missing, the text that shows is the inner message.
      const result = translate.call(self, withoutMarks(key), ...rest);
      return recordResult(self, call, result === withoutMarks(key) ? key : result);
    } finally {
      calls.pop();
    }
  };
  prototype.translate = function (key, ...rest) {
    return repeatable(() => translateAndRecord(this, key, rest));
  };

  prototype.resolve = function (keys, options = {}) {
    const resolved = resolve.call(this, keys, withTranslationFirst(this, options));
    const call = calls.at(-1);
    if (!call || call.answer) return resolved;
    // `returnDetails` overwrites `res` with the final text, so keep what was found.
    call.answer = { resolved, found: resolved.res, keys: [keys].flat(), options };
    return resolved;
  };

  prototype.getResource = function (language, namespace, key, options) {
    const call = calls.at(-1);
    const dotted = String(key).replaceAll(separatorOf(this, options) ?? '.', '.');
    if (call && !call.answer) call.lookups.set(`${namespace}\0${dotted}`, [namespace, dotted]);
    else journal.recordLookup('i18next', [namespace, dotted]);
    const resource = getResource.call(this, language, namespace, key, options);
    const translation = currentTranslation();
    if (!translation || !translation.names.includes(language)) return resource;
    // Extractors leave an empty text for what is not yet translated.
    return resource || (language === translation.locale ? translation.templateOf(namespace, key) : undefined);
  };
  return translator;
}

/** A `t` that is fixed to the language that its instance claims asks for none of its own. */
const languageAsked = ({ language }: Translator, { lng }: Options): string | undefined =>
  typeof lng === 'string' && lng !== currentTranslation()?.locale ? lng : language;

function withTranslationFirst(translator: Translator, options: Options): Options {
  const { language, languageUtils } = translator;
  const translation = currentTranslation();
  if (!translation || languageAsked(translator, options) !== language) return options;
  const own = (options.lngs as string[] | undefined) ?? languageUtils.toResolveHierarchy(language, options.fallbackLng);
  return { ...options, lngs: [...translation.names, ...own] };
}

function recordResult(translator: Translator, call: Call, result: unknown): unknown {
  return harmlessly(result, () => {
    if (typeof result === 'string') return recordJoined(translator, call, result) ?? record(translator, call, result);
    const details = call.answer?.resolved;
    if (details && result === details && typeof details.res === 'string')
      return { ...details, res: record(translator, call, details.res) };
    // An object's leaves record themselves, but a leaf added later is found only through its parent.
    call.lookups.forEach((lookup) => journal.recordLookup('i18next', lookup));
    return result;
  });
}

/** `joinArrays` makes one text of several strings, and translators see each by itself if it has a key. */
function recordJoined(translator: Translator, { answer, lookups }: Call, text: string): string | undefined {
  const joiner = answer?.options.joinArrays ?? translator.options.joinArrays;
  if (!answer || !Array.isArray(answer.found) || typeof joiner !== 'string') return undefined;
  const { resolved, found } = answer;
  const options = { ...answer.options, ns: resolved.usedNS };
  const key = (resolved.exactUsedKey ?? resolved.usedKey) + (separatorOf(translator, options) ?? '.');
  if (translator.resolve(`${key}0`, options).res !== found[0]) return undefined;
  const items = found.map((_item, index) => translator.translate(key + index, options));
  lookups.forEach((lookup) => journal.recordLookup('i18next', lookup));
  // A post-processor may have changed the whole, and then the app's own text stands.
  return withoutMarks(items.join(joiner)) === withoutMarks(text) ? items.join(joiner) : text;
}

function record(translator: Translator, { answer, lookups }: Call, text: string): string {
  if (!answer) return text;
  const { resolved, found, keys, options } = answer;
  const hit = translator.isValidLookup(found);
  // `returnObjects` knows an empty leaf by getting its key back.
  if (!hit && typeof calls.at(-2)?.answer?.found === 'object' && text === keys[0]) return text;
  const asked = translator.extractFromKey(String(keys.at(-1)), options);
  const hasDefault = Object.keys(options).some((name) => name.startsWith('defaultValue') && options[name]);
  const language = languageAsked(translator, options);
  const loaded = translator.resourceStore.data;
  const sampled = [resolved.usedLng, ...Object.keys(loaded)].find((name) => loaded[name ?? '']);
  const replace = typeof options.replace === 'object' && options.replace;

  const resolution: Resolution = {
    library: 'i18next',
    // After a miss, `usedNS` is merely the last namespace that was tried.
    namespace: hit ? resolved.usedNS : (asked.namespaces[0] ?? 'translation'),
    key: hit ? (resolved.exactUsedKey ?? resolved.usedKey) : asked.key,
    text: withUsualPlaceholders(text, translator, options),
    values: replace
      ? describeValues({ count: options.count, ...describeValues(replace) })
      : describeValues(options, (name) => !NOT_VALUES.test(name)),
    language: hit ? resolved.usedLng : undefined,
    askedLanguage: hit && language === resolved.usedLng ? undefined : language,
    namesLanguage: language === translator.language ? undefined : true,
    keySeparator: separatorOf(translator, options),
    template: typeof found === 'string' ? found : undefined,
    nests: typeof found === 'string' && found.includes('$t(') ? true : undefined,
    missing: hit || hasDefault ? undefined : true,
    lookups: [...lookups.values()],
    instance: sampleOfBundles({ library: 'i18next', language: sampled }, loaded[sampled ?? ''], resolved.usedNS),
  };
  return journal.record(resolution, text);
}

/** `<Trans>` has `t()` leave the placeholders in, by giving it another prefix, and fills them in later. */
function withUsualPlaceholders(text: string, translator: Translator, { interpolation }: Options): string {
  const { prefix = '{{', suffix = '}}' } = (translator.options.interpolation ?? {}) as Delimiters;
  const givenPrefix = (interpolation as Delimiters | undefined)?.prefix ?? prefix;
  if (prefix === '{{' || givenPrefix === prefix) return text;
  const [before = '', ...rest] = text.split(prefix);
  return (
    before + rest.map((part) => (part.includes(suffix) ? `{{${part.replace(suffix, '}}')}` : prefix + part)).join('')
  );
}

function separatorOf(translator: Translator, options: Options = {}): string | undefined {
  const separator = options.keySeparator ?? translator.options.keySeparator;
  return typeof separator === 'string' && separator !== '.' ? separator : undefined;
}
