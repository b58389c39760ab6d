/** The i18n libraries that we record. A patch must also fit the library as a minifier leaves it. */
import { compileMessageOrThrow } from '@lingui/message-utils/compileMessage';
import { CATALOG, CUSTOM } from '../../decorators/protocol/index.ts';
import type { Library } from './library.ts';

/** A minifier keeps the names of properties. */
const destructuring = (...names: string[]): RegExp => new RegExp(`${names.join(String.raw`(?::\s*[\w$]+)?,\s*`)}\\b`);

export const LIBRARIES: Library[] = [
  {
    name: 'i18next',
    packages: { i18next: '22 to 27' },
    cores: ['i18next'],
    patches: [{ landmark: /cloneInstance/, announce: /(?<=([\w$]+)\.modules ?= ?)\{\s*external: ?\[\]/g }],
    keys: 'namespaced',
    separatesDialects: true,
    keepsTexts: true,
    countValue: 'count',
  },
  {
    name: 'lingui',
    packages: { '@lingui/core': '3 to 6' },
    cores: ['@lingui/core'],
    patches: [
      { landmark: /loadAndActivate/, announce: /\b(this)\._\.bind\(this\)/g },
      { landmark: /_loadLocaleData/, announce: /(?<=([\w$]+)\._localeData ?= ?)\{\}/g },
    ],
    keys: 'ids',
    compile: compileMessageOrThrow,
  },
  {
    name: 'formatjs',
    packages: { 'react-intl': '5 to 12' },
    cores: ['@formatjs/intl', 'react-intl'],
    patches: [
      { wrap: 'formatjs formatMessage', landmark: /An \\?`id\\?` must be provided to format a message/ },
      { wrap: 'formatjs check of messages', landmark: /function messagesContainString[$\d]*\(/ },
      { wrap: 'react-intl provider', landmark: /\.formats,\s*textComponent: ?[\w$]+\.textComponent,/ },
    ],
    keys: 'paths',
  },
  {
    name: 'next-intl',
    packages: { 'next-intl': '3 and 4', 'use-intl': '3 and 4' },
    cores: ['use-intl'],
    patches: [
      { wrap: 'use-intl createTranslator', landmark: destructuring('messagesOrError', 'namespace') },
      { wrap: 'use-intl provider', landmark: destructuring('getMessageFallback', 'locale', 'messages', 'now') },
    ],
    keys: 'paths',
    readsPo: true,
  },
  {
    name: 'vue-i18n',
    packages: { 'vue-i18n': '9 to 11' },
    cores: ['vue-i18n', '@intlify/core-base'],
    patches: [
      {
        wrap: 'vue-i18n createComposer',
        landmark: /inheritLocale/,
        code: /\{ ?__root(?::[\w$]+)?(?:, ?__injectWithOption(?::[\w$]+)?)? ?\} ?=/,
      },
      { wrap: 'vue-i18n createMessageContext', landmark: /pluralIndex/, code: /\.pluralRules\[/ },
    ],
    keys: 'paths',
  },
];

/** An app's own function, which calls `recordMessage`. */
const OWN: Library = { name: CUSTOM, packages: {}, cores: [], patches: [], keys: 'namespaced', readsAnyCatalog: true };

/** Any library that has no recorder. */
const BY_CATALOG: Library = {
  name: CATALOG,
  packages: {},
  cores: [],
  patches: [],
  keys: 'entries',
  countValue: 'count',
};

const ALL = [...LIBRARIES, BY_CATALOG];

export const libraryOf = ({ library }: { library: string }): Library => ALL.find(({ name }) => name === library) ?? OWN;
