import { cameFromCatalog, messagesOf, type Capture, type LocatedMessage } from '../../../decorators/protocol/index.ts';
import type { Project } from '../../project/project.ts';
import { isPseudoLocale } from '../../shared/locales.ts';
import { unique } from '../../shared/collections.ts';
import { matchesAny, some } from '../../shared/words.ts';
import { foreignIn } from '../../catalogs/foreign.ts';
import { otherLanguageAmong } from './languages.ts';

/** What about a capture would mislead a translator, with its cause. */
export function warningsAbout(
  capture: Capture,
  { catalogs, discovery: { sourceLocale }, settings }: Project,
): [kind: string, warning: string][] {
  const isForeign = foreignIn(capture, catalogs);
  const messages = messagesOf(capture).filter((message) => !isForeign(message));
  const otherLanguageOf = otherLanguageAmong(messages, sourceLocale);
  const names = (which: LocatedMessage[]): string =>
    some(unique(which.map(({ namespace, key }) => `${namespace}:${key}`)));
  const warnings: [string, string][] = [];
  const warn = (kind: string, warning: string): unknown => warnings.push([kind, warning]);
  for (const warning of capture.warnings) warn('page', warning);
  // A wait that timed out has given its own warning.
  for (const { kind, reason } of capture.mishaps) if (kind !== 'wait') warn(kind, reason);
  // A pending request has had its warning from the wait.
  if (capture.stillLoading?.pendingRequests.length === 0)
    warn('spinner', 'It shows a spinner and little else. Check its mocks, or set waitFor.');

  for (const language of unique(messages.flatMap((message) => otherLanguageOf(message) ?? []))) {
    warn(
      'language',
      `It renders in ${isPseudoLocale(language) ? 'the pseudo-locale' : 'the language'} "${language}", not in the source language "${sourceLocale}", ` +
        'so its pictures serve only strings that have no other. If the source is another, set sourceLocale.',
    );
  }

  const isOnDisk = (message: LocatedMessage): boolean => catalogs.find(message).hits !== undefined;
  // A key that is its own text, as in `t('Save')`, shows the right words with no catalog.
  const showsOwnText = (message: LocatedMessage): boolean =>
    catalogs.find(message).hits?.[0].entries[0]?.text === message.key;
  const missing = messages.filter((message) => message.missing && !showsOwnText(message));
  const notLoaded = missing.filter(isOnDisk);
  const unknown = messages.filter(
    (message) =>
      (message.missing || (!cameFromCatalog(message) && catalogs.all.length > 0)) &&
      !isOnDisk(message) &&
      !matchesAny(settings.ignoreKeys, message.key),
  );
  if (notLoaded.length > 0) {
    warn(
      'not loaded',
      `It shows keys instead of texts (${names(notLoaded)}): the catalog was empty or not loaded. Load it in the preview.`,
    );
  }
  if (unknown.length > 0)
    warn('missing', `Missing from the source catalog: ${names(unknown)}. Add the key, or extract the messages again.`);

  const doubts = messages.filter(({ status }) => status === 'doubt');
  if (doubts.length > 0) warn('doubt', `Left without a box, being in doubt: ${names(doubts)}. The report says why.`);
  return warnings;
}
