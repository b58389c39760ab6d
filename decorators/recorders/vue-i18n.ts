/** Records vue-i18n, where `t`, `$t`, `v-t` and `<i18n-t>` all end in a composer: the global one, or a component's. */
import { sharedState } from '../state/shared-state.ts';
import { beforeCalls, spyOn } from '../shared/spy.ts';
import type { Resolution } from '../protocol/index.ts';
import { track } from './instances.ts';
import { describeValues, harmlessly, journal } from './journal.ts';
import { placeOfMark, withoutMarks } from './marks.ts';
import { isPrecompiled, NAMESPACE, templateOf, valueAt } from './message-tree.ts';
import type { Recorder } from './recorders.ts';
import { sampleOfTree } from './samples.ts';
import { currentTranslation, repeatable } from './translation.ts';

type Translate = (...args: unknown[]) => unknown;

interface Composer {
  isGlobal: boolean;
  locale: { value: string };
  fallbackLocale: { value: false | string | string[] | Record<string, string[]> };
  messages: { value: Record<string | symbol, unknown> };
  t: Translate;
  rt: Translate;
  te: Translate;
  tm: Translate;
  getLocaleMessage: Translate;
  setLocaleMessage: Translate;
  mergeLocaleMessage: Translate;
}

/** One call that resolves a message. */
interface Call {
  composer: Composer;
  asked: string;
  values: Resolution['values'];
  nests?: true;
  /** Resolves another key to the same kind of result, which is a text or nodes. */
  resolve: Translate;
  /** What answers instead, while another language is tried. */
  translation?: Found;
}

interface Found {
  key: string;
  language: string;
  message: unknown;
}

interface ContextOptions {
  named?: object;
  /** Gives what formats the message that a link leads to. */
  messages?: (key: string) => () => unknown;
}

interface VNode {
  type?: unknown;
  children?: unknown;
}

const LIBRARY = 'vue-i18n';
/** A component's own messages, as in an `<i18n>` block, may have the keys of the global ones. */
const LOCAL_NAMESPACE = 'local';
/** Each call reads this among the reactive messages, so writing it renders the callers again. */
const REVISION = Symbol();

const calls: Call[] = [];
let globalComposer: WeakRef<Composer> | undefined;
/** `rt` takes a message that `tm` gave, and no key. Null if several keys have that message. */
const keyOfMessage = new Map<unknown, string | null>();

function hook(composer: Composer): Composer {
  if (composer.isGlobal) globalComposer = new WeakRef(composer);
  composer.t = recording(composer, composer.t, String);
  composer.rt = recording(composer, composer.rt, (message) => keyOfMessage.get(message));
  for (const symbol of Object.getOwnPropertySymbols(composer))
    if (/trans[lr]ateVNode|resolveTranslate/i.test(symbol.description ?? ''))
      Reflect.set(composer, symbol, recording(composer, Reflect.get(composer, symbol) as Translate, String));
  for (const method of ['te', 'tm'] as const)
    spyOn(composer, method, (_self, [key], answer) => {
      journal.recordLookup(LIBRARY, [NAMESPACE, pathOf(String(key)).join('.')]);
      if (method === 'tm') noteKeys(answer, String(key));
    });
  spyOn(composer, 'getLocaleMessage', () => journal.recordLookup(LIBRARY, [NAMESPACE, '']));
  for (const method of ['setLocaleMessage', 'mergeLocaleMessage'] as const)
    beforeCalls(composer, method, () => composer.isGlobal && sharedState.note(composer.messages.value, 'messages'));

  track(composer, {
    language: () => composer.locale.value,
    remember() {
      const { value: locale } = composer.locale;
      return composer.isGlobal ? { state: locale, restore: () => (composer.locale.value = locale) } : undefined;
    },
    refresh: () => (composer.messages.value[REVISION] = Symbol()),
    claimLanguage(claimed) {
      const { locale, fallbackLocale, isGlobal } = composer;
      if (!isGlobal || locale.value === claimed) return undefined;
      const own = [locale.value, fallbackLocale.value] as const;
      [locale.value, fallbackLocale.value] = [claimed, own[0]];
      return () => ([locale.value, fallbackLocale.value] = own);
    },
  });
  return composer;
}

function noteKeys(tree: unknown, key: string): void {
  keyOfMessage.set(tree, keyOfMessage.has(tree) && keyOfMessage.get(tree) !== key ? null : key);
  if (typeof tree === 'object' && tree !== null && !isPrecompiled(tree))
    for (const [name, part] of Object.entries(tree)) noteKeys(part, `${key}.${name}`);
}

function recording(composer: Composer, translate: Translate, keyOf: (first: unknown) => unknown): Translate {
  const translateAndRecord: Translate = (...args) => {
    void composer.messages.value[REVISION];
    const call: Call = { ...readCall(composer, args), resolve: keyOf === String ? recorded : composer.t };
    const key = keyOf(args[0]);
    calls.push(call);
    try {
      const result = (typeof key === 'string' && translated(call, key, args, translate)) || translate(...args);
      // A component's composer leaves what it does not have to the global one, which then records it.
      if (typeof key !== 'string' || !(composer.isGlobal || find(call, key))) return result;
      return harmlessly(result, () => record(call, key, result));
    } finally {
      calls.pop();
    }
  };
  const recorded: Translate = (...args) => repeatable(() => translateAndRecord(...args));
  return recorded;
}

/** The answer in the language that is being tried, if that has the message. */
function translated(call: Call, key: string, [, values, last]: unknown[], translate: Translate): unknown {
  const translation = currentTranslation();
  const { composer, asked } = call;
  if (!translation || asked !== composer.locale.value) return undefined;
  const found = findIn(composer, translation.names, key) ?? {
    key: pathOf(key).join('.'),
    language: translation.locale,
    message: composer.isGlobal && templateOf(translation.templateOf(NAMESPACE, pathOf(key).join('.'))),
  };
  if (!found.message) return undefined;

  const options = typeof last === 'number' ? { plural: last } : typeof last === 'object' ? last : {};
  call.translation = found;
  const result = harmlessly(undefined, () =>
    translate(found.message, values, { ...options, locale: found.language, resolvedMessage: true }),
  );
  if (!result) call.translation = undefined;
  return result;
}

/** After the key come values, a count, a default text and options, in many combinations. */
function readCall(composer: Composer, [, values, last]: unknown[]): Omit<Call, 'resolve'> {
  const { locale, plural } = Object(last) as { locale?: unknown; plural?: unknown };
  const count = [last, values, plural].find((one) => typeof one === 'number');
  return {
    composer,
    asked: typeof locale === 'string' ? locale : composer.locale.value,
    values: {
      ...describeValues({ count }),
      ...(typeof values === 'object' && describeValues(values, (name) => name !== 'length' || !Array.isArray(values))),
    },
  };
}

/** `a.b`, `a[0]` and `a['b.c']` */
const pathOf = (key: string): string[] =>
  [...key.matchAll(/\[(['"]?)(.*?)\1\]|[^.[]+/g)].map(([whole, , inBrackets]) => inBrackets ?? whole);

function find({ composer, asked, translation }: Call, key: string): Found | undefined {
  const { value: fallback } = composer.fallbackLocale;
  const fallbacks =
    typeof fallback === 'object' ? Object.values<string | string[]>(fallback).flat() : [fallback || asked];
  return translation ?? findIn(composer, [asked, asked.replace(/-.*/, ''), ...fallbacks], key);
}

function findIn(composer: Composer, languages: string[], key: string): Found | undefined {
  for (const language of languages)
    for (const path of [pathOf(key), [key]]) {
      const message = valueAt(composer.messages.value, [language, ...path]);
      if (message !== undefined && message !== null) return { key: path.join('.'), language, message };
    }
  return undefined;
}

function record(call: Call, key: string, result: unknown): unknown {
  const { composer, asked, values, nests } = call;
  const found = find(call, key);
  const recordText = (text: string): string =>
    journal.record({
      library: LIBRARY,
      namespace: found && !composer.isGlobal ? LOCAL_NAMESPACE : NAMESPACE,
      key: found?.key ?? key,
      text,
      values,
      language: found?.language,
      askedLanguage: found?.language === asked ? undefined : asked,
      namesLanguage: asked === composer.locale.value ? undefined : true,
      template: templateOf(found?.message),
      missing: !found && text === key ? true : undefined,
      nests,
      instance:
        found && composer.isGlobal
          ? sampleOfTree(
              { library: LIBRARY, language: found.language },
              composer.messages.value[found.language],
              NAMESPACE,
            )
          : undefined,
    });
  if (typeof result === 'string') return recordText(result);
  return Array.isArray(result) ? recordNodes(result, recordText) : result;
}

/** `<i18n-t>` gets text nodes, and between them what its slots hold. */
function recordNodes(tree: unknown[], recordText: (text: string) => string): unknown[] {
  const nodes = tree.flat(Infinity) as (VNode | null | undefined)[];
  const isText = (node: VNode | null | undefined): node is { children: string } =>
    typeof node?.type === 'symbol' && typeof node.children === 'string' && !/cmt|Comment/.test(node.type.toString());
  const texts = nodes.map((node, index) => (isText(node) ? node.children : `<${index}/>`));
  const text = texts.join('');
  const marked = recordText(text);
  if (marked === text) return tree;
  if (withoutMarks(marked) !== withoutMarks(text)) {
    // The words have changed. Each run of text between two slots goes into its first node.
    const runs = marked.split(/<\d+\/>/);
    let run = 0;
    return nodes.map((node) => (isText(node) ? { ...node, children: runs.splice(run, 1, '')[0] } : (run++, node)));
  }

  const place = placeOfMark(text);
  let start = 0;
  return nodes.map((node, index) => {
    const [from, to] = [start, (start += texts[index]?.length ?? 0)];
    const holdsMark = from < place && place <= to;
    return holdsMark && isText(node)
      ? { ...node, children: marked.slice(from, to + marked.length - text.length) }
      : node;
  });
}

/** A linked message, as in `@:common.open`, is resolved through its context and never reaches the composer. */
const recordingLinks =
  (createContext: (options: ContextOptions) => { linked: Translate }) =>
  (options: ContextOptions): object => {
    const call = calls.at(-1);
    if (!call) return createContext(options);
    // The composer may not have loaded the language, so what a link leads to is translated like any message.
    const messages = (key: string) => (): unknown => call.resolve(key, options.named ?? {});
    const context = createContext(call.translation ? { ...options, messages } : options);
    const { linked } = context;
    context.linked = (key, ...rest) => {
      const result = linked(key, ...rest);
      call.nests = true;
      if (call.translation) return result;
      // A component's message may link to a global one, whose key is then known to the global composer alone.
      const isOwn = call.composer.isGlobal || find(call, String(key));
      const owner = isOwn ? call : { ...call, composer: globalComposer?.deref() ?? call.composer };
      return harmlessly(result, () => record(owner, String(key), result));
    };
    return context;
  };

export const vueI18nRecorder: Recorder = {
  wrappers: {
    'vue-i18n createComposer':
      (create: (...args: unknown[]) => Composer) =>
      (...args: unknown[]) =>
        hook(create(...args)),
    'vue-i18n createMessageContext': recordingLinks,
  },
};
