/** PO catalogs as Lingui 3 to 6 write them, in the `po` and the `po-gettext` format. */
import { isUtf8 } from 'node:buffer';
import { generateMessageId } from '@lingui/message-utils/generateMessageId';
import { po, type GetTextTranslation } from 'gettext-parser';
import { messageOf } from '../shared/errors.ts';
import { brokenFile, decode } from '../shared/text-file.ts';
import type { Entry } from './catalog.ts';
import { SUFFIXES } from './plurals.ts';

export const PO = /\.pot?$/i;
const HEADER_BYTES = 4096;
const PO_LINE = /^\s*(?:$|#|(?:(?:msgctxt|msgid|msgid_plural|msgstr(?:\[\d+\])?)\s*)?".*"\s*$)/s;

/** Lingui 6 writes generated ids in the URL-safe alphabet, and earlier versions in the standard one. */
export const normalizeId = (id: string): string =>
  /^[\w+/-]{6}$/.test(id) ? id.replaceAll('+', '-').replaceAll('/', '_') : id;

/** Editors save a PO as UTF-8 and leave its header as it was, so the header counts only for other bytes. */
export function decodePo(file: string, bytes: Buffer): string {
  const declared = /charset=([\w-]+)/i.exec(bytes.toString('latin1', 0, HEADER_BYTES))?.[1];
  return decode(file, bytes, isUtf8(bytes) ? undefined : declared).replace(/[ \t]*(?:\r\n?|\n)/g, '\n');
}

export function parsePo(file: string, bytes: Buffer): Entry[] {
  const text = decodePo(file, bytes);
  // The parser passes over lines that it does not understand, which would lose strings silently.
  const badLine = text.split('\n').findIndex((line) => !PO_LINE.test(line));
  if (badLine >= 0) throw brokenFile(file, badLine + 1, 'this is not a line of a PO file. Is a quote missing?');
  try {
    const items = Object.values(po.parse(text).translations).flatMap((byMsgid) => Object.values(byMsgid));
    return items.filter(({ msgid }) => msgid).map(entryOf);
  } catch (error) {
    throw brokenFile(file, (error as { lineNumber?: number }).lineNumber, messageOf(error));
  }
}

function entryOf({ msgid, msgid_plural: pluralId, msgctxt, msgstr, comments }: GetTextTranslation): Entry {
  const notes = comments?.extracted ?? '';
  // po-gettext rewrites a plural as msgid and msgid_plural, and keeps the original in a comment.
  const plural = new URLSearchParams(/^js-lingui:(.*)$/m.exec(notes)?.[1]);
  const icu = plural.get('icu');
  const merged = plural.getAll('pluralize_on').flatMap((names) => names.split(','));
  const [message = msgid, ...sameForOtherCounts] = icu?.includes('$var')
    ? merged.map((name) => icu.replaceAll('$var', name))
    : [icu ?? msgid];

  const isExplicit = notes.includes('js-lingui-explicit-id');
  return {
    key: isExplicit ? msgid : String(generateMessageId(message, msgctxt)),
    // In Lingui 3, and with `explicitIdAsDefault`, an entry without a flag has its msgid for its id.
    aliases:
      isExplicit || notes.includes('js-lingui-generated-id')
        ? []
        : [msgid, ...sameForOtherCounts.map((other) => String(generateMessageId(other, msgctxt)))],
    text: msgstr.filter(Boolean).join(' | ') || msgid,
    po: {
      msgid,
      msgctxt: msgctxt || undefined,
      isPlural: Boolean(pluralId),
      references: comments?.reference?.split('\n') ?? [],
    },
  };
}

/**
 * A PO for i18next has the key as its msgid, with `##` between the levels, and the key's context as its msgctxt.
 * One for next-intl has the last part of the key as its msgid, and the rest as its msgctxt.
 */
export function withLibraryKeys(entry: Entry): Entry {
  if (!entry.po) return entry;
  const { msgid, msgctxt, isPlural } = entry.po;
  const key = msgid.replaceAll('##', '.') + (msgctxt ? `_${msgctxt}` : '');
  const forms = isPlural ? SUFFIXES.map((suffix) => `${key}_${suffix}`) : [];
  return { ...entry, spellings: [key, ...forms, ...(msgctxt ? [`${msgctxt}.${msgid}`] : [])] };
}
