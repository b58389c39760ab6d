/** The JSON Lines file of `crowdin context download`. Only its `ai_context` values are ever changed. */
import { realpathSync, statSync } from 'node:fs';
import { getBOMEncoding } from '@exodus/bytes/encoding-lite.js';
import { findNodeAtLocation, parseTree } from 'jsonc-parser';
import * as z from 'zod';
import type { Catalog, Entry } from '../catalogs/catalog.ts';
import { writeAtomically } from '../shared/files.ts';
import { brokenFile, decode, readBytes } from '../shared/text-file.ts';
import type { RemoteString } from './client/api.ts';
import type { SourceFile } from '../crowdin-yml/source-files.ts';
import { findFile } from './matching/file-paths.ts';
import { StringPool } from './matching/identifiers.ts';

const recordSchema = z.object({
  key: z.string(),
  text: z.string().nullish(),
  file: z.string().nullish(),
  context: z.string().nullish(),
  ai_context: z.string().nullish(),
});

export interface Filled {
  filled: number;
  /** Strings that had a value already. */
  kept: number;
  /** Strings that no story showed. */
  unseen: number;
}

const FIX = 'Correct the line, or run "crowdin context download" again. The file was not changed.';
const PLURAL_FORM = /(?:^| \| )(zero|one|two|few|many|other): /;

export async function fillContextFile(
  file: string,
  descriptions: Map<Catalog, Map<Entry, string>>,
  { sources, overwrite }: { sources: SourceFile[]; overwrite: boolean },
): Promise<Filled> {
  const bytes = readBytes(file);
  // Split at LF alone, so that each line keeps its CR and is written back as it was.
  const lines = decode(file, bytes).split('\n');
  const records = lines.flatMap((line, index) =>
    line.trim() ? [{ ...parseRecord(file, line, index + 1), index }] : [],
  );

  const byPath = Map.groupBy(records, (record) => record.file ?? '');
  const stringsAt = (path: string): RemoteString[] =>
    (byPath.get(path) ?? []).map(({ index, key, text, context }) => ({
      id: index,
      identifier: key,
      text: textOf(text ?? ''),
      context: context ?? '',
    }));
  const descriptionAt = new Map<number, string>();
  for (const [catalog, ofEntries] of descriptions) {
    const pool = await poolFor(catalog, sources, [...byPath.keys()], stringsAt);
    for (const [entry, description] of ofEntries) {
      const { string } = pool.match(entry);
      if (string) descriptionAt.set(string.id, description);
    }
  }

  const counts = { filled: 0, kept: 0, unseen: 0 };
  for (const { index, ai_context: existing } of records) {
    const description = descriptionAt.get(index);
    if (!description) counts.unseen++;
    else if (existing?.trim() && !overwrite) counts.kept++;
    else {
      lines[index] = withAiContext(lines[index] ?? '', description);
      counts.filled++;
    }
  }
  const mark = getBOMEncoding(bytes) ? '\uFEFF' : '';
  if (counts.filled > 0) writeAtomically(realpathSync(file), mark + lines.join('\n'), statSync(file).mode);
  return counts;
}

/** A path may begin with its branch, and in a string-based project it is empty. */
async function poolFor(
  catalog: Catalog,
  sources: SourceFile[],
  paths: string[],
  stringsAt: (path: string) => RemoteString[],
): Promise<StringPool> {
  const found = await findFile(catalog, sources, paths, stringsAt);
  if (found.pool) return found.pool;
  const branch = /^\/[^/]+(?=\/)/.exec(paths[0] ?? '')?.[0] ?? '';
  const within = paths.every((path) => path.startsWith(`${branch}/`))
    ? paths.map((path) => path.slice(branch.length))
    : [];
  const onBranch = await findFile(catalog, sources, within, (path) => stringsAt(branch + path));
  return new StringPool(onBranch.pool?.strings ?? stringsAt(''), catalog, true);
}

function parseRecord(file: string, line: string, number: number): z.infer<typeof recordSchema> {
  try {
    return recordSchema.parse(JSON.parse(line));
  } catch (error) {
    const cause =
      error instanceof SyntaxError
        ? 'is not valid JSON'
        : 'is not a record with the texts "key", "text" and "ai_context"';
    throw brokenFile(file, number, `line ${number} ${cause}.`, FIX);
  }
}

/** A plural's text is written as `one: … | other: …`. */
function textOf(text: string): RemoteString['text'] {
  const [before, ...parts] = text.split(PLURAL_FORM);
  if (before !== '' || parts.length === 0) return text;
  return Object.fromEntries(parts.flatMap((part, index) => (index % 2 === 0 ? [[part, parts[index + 1] ?? '']] : [])));
}

/** Edits the text rather than the data, so that spacing, escapes and the order of fields stay. */
function withAiContext(line: string, value: string): string {
  const tree = parseTree(line);
  const node = tree && findNodeAtLocation(tree, ['ai_context']);
  if (node) return line.slice(0, node.offset) + JSON.stringify(value) + line.slice(node.offset + node.length);
  const end = line.lastIndexOf('}');
  return `${line.slice(0, end)},"ai_context":${JSON.stringify(value)}${line.slice(end)}`;
}
