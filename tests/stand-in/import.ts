/** How Crowdin turns a source file into strings. Where that is not documented, `Spelling` chooses. */
import { po } from 'gettext-parser';
import { parse as parseYaml } from 'yaml';

export interface Spelling {
  quoteDottedKeys?: boolean;
  arrayBrackets?: boolean;
  arrows?: boolean;
  dropYamlRoot?: boolean;
  msgctxtIn?: 'context' | 'identifier' | 'nowhere';
}

export interface Imported {
  identifier: string;
  text: string | Record<string, string>;
  context: string;
}

export function importFile(name: string, content: string, type: string | undefined, spelling: Spelling): Imported[] {
  if (/\.pot?$/.test(name)) return importPo(content, spelling);
  if (name.endsWith('.ts')) return importTree(objectIn(content), '', '', false, spelling);
  const tree: unknown = name.endsWith('.json') ? JSON.parse(content) : parseYaml(content);
  const root: unknown = spelling.dropYamlRoot && !name.endsWith('.json') ? Object.values(tree as object)[0] : tree;
  return importTree(root as object, '', '', type === 'i18next_json', spelling);
}

/** Enough for a module whose object is written as JSON. */
const objectIn = (code: string): object =>
  JSON.parse(code.slice(code.indexOf('{'), code.lastIndexOf('}') + 1)) as object;

function importTree(
  node: object,
  prefix: string,
  trail: string,
  foldsPlurals: boolean,
  spelling: Spelling,
): Imported[] {
  const { quoteDottedKeys = true, arrayBrackets = false, arrows = false } = spelling;
  const identifierOf = (key: string): string => {
    if (Array.isArray(node) && arrayBrackets && !arrows) return `${prefix}[${key}]`;
    return (prefix && prefix + (arrows ? '->' : '.')) + (quoteDottedKeys && key.includes('.') ? `"${key}"` : key);
  };
  const plurals = new Map<string, Record<string, string>>();
  const strings = Object.entries(node).flatMap(([key, value]: [string, unknown]): Imported[] => {
    if (typeof value === 'object')
      return importTree(value ?? {}, identifierOf(key), `${trail} -> ${key}`, foldsPlurals, spelling);
    const text = typeof value === 'string' ? value : JSON.stringify(value);
    const [, stem, form] = (foldsPlurals && /^(.+)_(zero|one|two|few|many|other)$/.exec(key)) || [];
    if (!stem || !form) return [{ identifier: identifierOf(key), text, context: `${trail} -> ${key}` }];
    plurals.set(stem, { ...plurals.get(stem), [form]: text });
    return [];
  });
  return [
    ...strings,
    ...[...plurals].map(([stem, text]) => ({ identifier: identifierOf(stem), text, context: `${trail} -> ${stem}` })),
  ];
}

function importPo(content: string, { msgctxtIn = 'context' }: Spelling): Imported[] {
  const { headers, translations } = po.parse(content);
  const textIsMsgstr = Object.entries(headers ?? {}).some(
    ([name, value]) => /^x-crowdin-sourcekey$/i.test(name) && value === 'msgstr',
  );
  const entries = Object.values(translations).flatMap((group) => Object.values(group));
  return entries
    .filter(({ msgid }) => msgid)
    .map(({ msgid, msgid_plural: plural, msgctxt, msgstr, comments }) => ({
      identifier: msgctxt && msgctxtIn === 'identifier' ? `${msgctxt}\u0004${msgid}` : msgid,
      text: plural ? { one: msgid, other: plural } : textIsMsgstr ? (msgstr[0] ?? '') : msgid,
      context: [
        ...(msgctxt && msgctxtIn === 'context' ? [msgctxt] : []),
        ...(comments?.extracted?.split('\n').map((line) => `#. ${line}`) ?? []),
        ...(comments?.reference?.split('\n').map((line) => `#: ${line}`) ?? []),
      ].join('\n'),
    }));
}
