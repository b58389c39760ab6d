import { OutputFolder, requireCaptures } from '../pipeline/output/folder.ts';
import { loadProject, noCatalogError, warnOfOmissions } from '../pipeline/project/project.ts';
import { readabilityOf } from '../pipeline/report/coverage.ts';
import { FINDING_TITLES, type Finding, type FindingKind } from '../pipeline/report/findings.ts';
import { toMarkdown } from '../pipeline/report/markdown.ts';
import { writeReport, type Report } from '../pipeline/report.ts';
import { displayPath } from '../pipeline/shared/files.ts';
import { count, some } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { exclusively } from './lock.ts';
import { plain } from './terminal.ts';

const MAX_FILES = 5;
const MAX_NAMED = 5;
const MAX_DOUBTS = 20;

interface Flags {
  minCoverage?: number;
  markdown?: boolean;
  failOnFindings?: boolean;
}

export async function run(context: Context<Flags>): Promise<Outcome> {
  const { flags, settings, terminal } = context;
  requireCaptures(new OutputFolder(settings.out));
  const project = await loadProject(settings);
  const { unreadable, ...report } = await exclusively(context, () => writeReport(project, terminal));
  if (unreadable) throw unreadable;
  const { coverage, findings } = report;

  if (coverage.total > 0) warnOfOmissions(project, terminal.warn);
  else {
    const noCatalog = noCatalogError(project);
    if (flags.minCoverage !== undefined) throw noCatalog;
    terminal.warn(`${noCatalog.message} So there is no coverage. ${noCatalog.fix}`);
  }
  const isBelowMark = coverage.boxed * 100 < (flags.minCoverage ?? 0) * coverage.total;
  if (isBelowMark) terminal.warn(`Coverage is ${coverage.percent}%, below the minimum of ${flags.minCoverage}%.`);
  terminal.say(flags.markdown ? [toMarkdown(coverage, findings)] : summaryOf(report));
  return {
    result: report,
    exitCode: isBelowMark || (flags.failOnFindings && findings.length > 0) ? EXIT.failed : EXIT.done,
  };
}

function adviceOn({ storiesToWrite, unmentioned }: Report['coverage']): string[] {
  const files = storiesToWrite.slice(0, MAX_FILES).map(({ file, strings }) => `  ${file}: ${count(strings, 'string')}`);
  return [
    ...(files.length > 0 ? ['A story for these files would reach the most:', ...files] : []),
    ...(unmentioned > 0 ? [`No source file mentions ${count(unmentioned, 'string')}.`] : []),
  ];
}

function describeFindings(kind: FindingKind, findings: Finding[]): string[] {
  const subjects = findings.map(
    ({ subject, source }) => `"${subject}"${source ? ` (${source.file}:${source.line})` : ''}`,
  );
  if (kind !== 'doubt') return [`${FINDING_TITLES[kind]}: ${some(subjects, MAX_NAMED)}`];
  const lines = findings.map(({ subject, detail, places }) => `  "${subject}" in ${places[0]?.storyId}: ${detail}`);
  const rest = lines.length > MAX_DOUBTS ? [`  and ${lines.length - MAX_DOUBTS} more, which the gallery lists`] : [];
  return [`${FINDING_TITLES[kind]}:`, ...lines.slice(0, MAX_DOUBTS), ...rest];
}

function summaryOf({ gallery, coverage, findings }: Report): string[] {
  return [
    `${coverage.boxed} of ${coverage.total} strings have a picture (${coverage.percent}%).`,
    readabilityOf(coverage),
    ...coverage.catalogs.map(
      ({ file, boxed, readable, neverVisible, neverResolved }) =>
        `  ${file}: ${boxed.length} boxed (${readable} readable), ${neverVisible.length} never visible, ${neverResolved.length} never resolved`,
    ),
    ...adviceOn(coverage),
    ...[...Map.groupBy(findings, ({ kind }) => kind)].flatMap(([kind, own]) => describeFindings(kind, own)),
    `Gallery: ${displayPath(gallery)}`,
  ].map(plain);
}
