/** Coverage and findings for a CI summary or a pull request's comment. */
import type { Failure } from '../output/format.ts';
import { count, headlineOf } from '../shared/words.ts';
import { readabilityOf, type CatalogCoverage, type Coverage } from './coverage.ts';
import { FINDING_TITLES, type Finding } from './findings.ts';
import { FAULTS, nameOfString, type Problem } from './fit.ts';

/** GitHub refuses a comment of more than 65,536 characters. */
const MAX_LENGTH = 60_000;
const MAX_CELL = 300;

/** In a code span nothing is markup, and `@name` calls nobody. Only the table's `|` needs an escape. */
export function literal(text: string): string {
  const line = text.replace(/[\p{Cc}\s]+/gu, ' ').trim();
  if (!line) return '';
  const shown = line.length > MAX_CELL ? `${line.slice(0, MAX_CELL)}…` : line;
  const fence = '`'.repeat(Math.max(0, ...(shown.match(/`+/g) ?? []).map((run) => run.length)) + 1);
  const padding = shown.includes('`') ? ' ' : '';
  // A backslash before the escape would undo it in some renderers, so an invisible joiner parts the two.
  return `${fence}${padding}${shown.replaceAll('\\|', '\\\u2060|').replaceAll('|', '\\|')}${padding}${fence}`;
}

const row = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;
const header = (titles: string[]): string[] => [row(titles), row(titles.map(() => '---'))];

interface List {
  summary: string;
  titles: string[];
  rows: string[];
}

export function toMarkdown(coverage: Coverage, findings: Finding[]): string {
  const overview = [
    '## Translation context',
    '',
    `**${coverage.percent}%** of the strings have a picture (${coverage.boxed} of ${coverage.total}). ${readabilityOf(coverage)}`,
    '',
    ...header(['Catalog', 'Boxed', 'Readable', 'Never visible', 'Never resolved', 'Coverage']),
    ...coverage.catalogs.map(({ file, boxed, readable, neverVisible, neverResolved, percent }) =>
      row([literal(file), boxed.length, readable, neverVisible.length, neverResolved.length, `${percent}%`]),
    ),
  ].join('\n');

  const lists: List[] = [
    {
      summary: 'Files to write a story for',
      titles: ['File', 'Strings that no story resolves'],
      rows: coverage.storiesToWrite.map(({ file, strings }) => row([literal(file), strings])),
    },
    {
      summary: 'Strings without a picture',
      titles: ['Namespace', 'Key', 'Text', 'Why', 'Used in'],
      rows: coverage.catalogs.flatMap(rowsWithoutPicture),
    },
    ...[...Map.groupBy(findings, ({ kind }) => kind)].map(([kind, own]) => ({
      summary: FINDING_TITLES[kind],
      titles: ['What', 'Detail', 'Story', 'Picture'],
      rows: own.map(({ subject, detail = '', places: [first, ...rest] }) =>
        row([
          literal(subject),
          literal(detail),
          literal(first?.storyId ?? '') + (rest.length > 0 ? ` and ${rest.length} more` : ''),
          literal(first?.picture ?? ''),
        ]),
      ),
    })),
  ];
  return withLists(overview, lists);
}

export function problemsAsMarkdown(problems: Problem[], failures: Failure[]): string {
  const overview = `## Translations that do not fit\n\n**${count(problems.length, 'problem')}**`;
  return withLists(overview, [
    ...[...Map.groupBy(problems, ({ locale }) => locale)].map(([locale, own]) => ({
      summary: locale,
      titles: ['Key', 'Source', 'Translation', 'Problem', 'Story', 'Viewport'],
      rows: own.map((problem) =>
        row([
          ...[nameOfString(problem), problem.source.text, problem.translation.text].map(literal),
          FAULTS[problem.kind],
          ...[problem.storyId, problem.viewport].map(literal),
        ]),
      ),
    })),
    {
      summary: FINDING_TITLES.failedStory,
      titles: ['Story', 'Viewport', 'Error'],
      rows: failures.map(({ storyId, viewport, reason }) => row([storyId, viewport, headlineOf(reason)].map(literal))),
    },
  ]);
}

function withLists(overview: string, all: List[]): string {
  const lists = all.filter(({ rows }) => rows.length > 0);
  const room = (MAX_LENGTH - overview.length) / lists.length;
  return `${[overview, ...lists.map((list) => folded(list, room))].join('\n\n')}\n`;
}

function rowsWithoutPicture({ namespace, neverVisible, neverResolved }: CatalogCoverage): string[] {
  return Object.entries({ 'never visible': neverVisible, 'never resolved': neverResolved }).flatMap(([why, strings]) =>
    strings.map(({ key, text, usedIn, references = usedIn ?? [] }) =>
      row([
        literal(namespace),
        literal(key),
        literal(text),
        why,
        usedIn?.length === 0 ? 'no source file' : literal(references.join(', ')),
      ]),
    ),
  );
}

function folded({ summary, titles, rows }: List, room: number): string {
  let used = 0;
  const shown = rows.filter((line) => (used += line.length + 1) <= room);
  const rest =
    shown.length < rows.length ? ['', `… and ${rows.length - shown.length} more, which \`--json\` lists.`] : [];
  return [
    `<details><summary>${summary} (${rows.length})</summary>`,
    '',
    ...header(titles),
    ...shown,
    ...rest,
    '',
    '</details>',
  ].join('\n');
}
