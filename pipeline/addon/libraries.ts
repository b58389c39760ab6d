/** The i18n libraries that we record, and where each one's code calls its recorder. */
import path from 'node:path';
import { isRecord } from '../shared/collections.ts';
import { readJsonIfValid } from '../shared/files.ts';
import { announcing, wrapping, type Patch } from './patches.ts';

export interface Library {
  /** As its recorder calls it. */
  name: string;
  /** The packages that apps install, and the versions of each that work. */
  packages: Record<string, string>;
  /** The packages whose code is patched. Nothing is recorded unless the first one's patch takes. */
  cores: string[];
  patches: Patch[];
}

/** A minifier keeps the names of properties. */
const destructuring = (...names: string[]): RegExp => new RegExp(`${names.join(String.raw`(?::\s*[\w$]+)?,\s*`)}\\b`);

export const LIBRARIES: Library[] = [
  {
    name: 'i18next',
    packages: { i18next: '23 to 27' },
    cores: ['i18next'],
    patches: [announcing(/cloneInstance/, /\bbindMemberFunctions(?:\$?\d+)?\((this)\)/g)],
  },
  {
    name: 'lingui',
    packages: { '@lingui/core': '3 to 6' },
    cores: ['@lingui/core'],
    patches: [
      announcing(/loadAndActivate/, /\b(this)\._\.bind\(this\)/g),
      announcing(/_loadLocaleData/, /(?<=([\w$]+)\._localeData ?= ?)\{\}/g),
    ],
  },
  {
    name: 'formatjs',
    packages: { 'react-intl': '6 to 12' },
    cores: ['@formatjs/intl', 'react-intl'],
    patches: [
      wrapping('formatjs formatMessage', /An \\?`id\\?` must be provided to format a message/),
      wrapping('formatjs check of messages', /function messagesContainString[$\d]*\(/),
      wrapping('react-intl provider', /function processIntlConfig[$\d]*\(/),
    ],
  },
  {
    name: 'next-intl',
    packages: { 'next-intl': '3 and 4', 'use-intl': '3 and 4' },
    cores: ['use-intl'],
    patches: [
      wrapping('use-intl createTranslator', destructuring('messagesOrError', 'namespace')),
      wrapping('use-intl provider', destructuring('getMessageFallback', 'locale', 'messages', 'now')),
    ],
  },
  {
    name: 'vue-i18n',
    packages: { 'vue-i18n': '9 to 11' },
    cores: ['vue-i18n', '@intlify/core-base'],
    patches: [
      wrapping('vue-i18n createComposer', /inheritLocale/, /function createComposer[$\d]*\(/),
      wrapping('vue-i18n createMessageContext', /pluralIndex/, /function createMessageContext[$\d]*\(/),
    ],
  },
];

export function versionOfPackage(folder: string): string | undefined {
  const manifest = readJsonIfValid(path.join(folder, 'package.json'));
  return isRecord(manifest) && typeof manifest.version === 'string' ? manifest.version : undefined;
}
