/** The checks of `doctor` that concern Crowdin. They only read. */
import type { Catalog } from '../catalogs/catalog.ts';
import type { Project } from '../project/project.ts';
import type { CheckResult } from '../shared/check.ts';
import { displayPath } from '../shared/files.ts';
import { count, some } from '../shared/words.ts';
import { Crowdin, explainUnreadable, type RemoteProject } from './client/api.ts';
import { branchName, credentialsOf } from './client/credentials.ts';
import type { RemoteFile } from './matching/file-paths.ts';
import { loadRemoteFiles } from './matching/remote-files.ts';
import { Naming } from './screenshots/names.ts';
import type { Destination } from './upload.ts';

interface Connection {
  project: Project;
  crowdin: Crowdin;
  remote: RemoteProject;
}

type Files = Map<Catalog, RemoteFile>;

const SAMPLES = 5;
/** Someone is waiting for the answer. */
const PACE = { concurrency: 5, timeout: 15_000, backOff: 10 };

export function checkCredentials(project: Project): CheckResult & { value?: Destination } {
  const config = project.listing;
  if (!config)
    return {
      status: 'warning',
      summary: 'There is no crowdin.yml here, so nothing can be uploaded.',
      fix: 'Run the command beside it, or name it with --crowdin-config.',
    };
  const credentials = credentialsOf(config);
  const names = ['api_token', 'project_id', 'base_url', 'base_path'] as const;
  return {
    status: 'ok',
    summary: `For project ${credentials.projectId} at ${credentials.apiUrl}.`,
    details: names.map((name) => `${name}: from ${config.originOf(name) ?? 'the default'}`),
    value: { project, credentials },
  };
}

export async function checkProject({
  project,
  credentials,
}: Destination): Promise<CheckResult & { value: Connection }> {
  const { prefix, branch } = project.settings.crowdin;
  const crowdin = new Crowdin(credentials, PACE);
  const remote = await crowdin.project().catch(explainUnreadable);
  const naming = new Naming(prefix, branchName(branch));
  const ours = await crowdin.screenshots((name) => naming.parse(name) !== undefined).catch(explainUnreadable);
  return {
    status: 'ok',
    summary: `"${remote.name}" is ${remote.isStringBased ? 'string' : 'file'}-based, and has ${count(ours.length, 'screenshot')} named ${naming.prefix}…`,
    details: [
      `Duplicate strings are ${remote.showsDuplicates ? 'shown' : 'hidden'}.`,
      'Whether the token may write screenshots shows only in an upload.',
    ],
    value: { project, crowdin, remote },
  };
}

export async function checkFiles({ project, crowdin, remote }: Connection): Promise<CheckResult & { value?: Files }> {
  if (project.catalogs.all.length === 0) return { status: 'skipped', summary: 'Not checked.' };
  const files = await loadRemoteFiles(crowdin, remote, project).catch(explainUnreadable);
  if (remote.isStringBased) return { status: 'ok', summary: 'A string-based project has none.', value: files };
  const found = [...files.values()].filter(({ pool }) => pool).length;
  return {
    ...standingOf(found, files.size, 'Upload the source files, or correct preserve_hierarchy, dest or --branch.'),
    summary: `Crowdin has ${found} of ${count(files.size, 'catalog')}.`,
    details: [...files].map(([{ file }, one]) => `${displayPath(file)} → ${one.pool ? one.path : one.reason}`),
    value: found > 0 ? files : undefined,
  };
}

export function checkStrings(files: Files): CheckResult {
  const results = [...files].map(([catalog, file]) => {
    const entries = catalog.entries.filter(({ field }) => field !== 'note');
    const matches = entries.map((entry) => ({ entry, match: file.pool?.match(entry) }));
    const used = new Set(matches.map(({ match }) => match?.string));
    const misses = matches.flatMap(({ entry, match }) =>
      match?.string ? [] : { key: entry.po?.msgid ?? entry.key, reason: match?.reason ?? 'its file was not found' },
    );
    return { catalog, keys: entries.length, misses, spare: file.pool?.strings.filter((one) => !used.has(one)) ?? [] };
  });
  const keys = results.reduce((sum, result) => sum + result.keys, 0);
  const matched = keys - results.flatMap(({ misses }) => misses).length;
  const samples = (texts: string[]): string =>
    some(
      texts.map((text) => JSON.stringify(text)),
      SAMPLES,
    );

  // Side by side, the two lists show a spelling of identifiers that we do not know.
  const details = results.flatMap(({ catalog, misses, spare }) => {
    const lines = [...Map.groupBy(misses, ({ reason }) => reason)].map(
      ([reason, own]) => `${reason}: ${samples(own.map(({ key }) => key))}`,
    );
    if (misses.length > 0 && spare.length > 0)
      lines.push(`Crowdin's identifiers that no key matched: ${samples(spare.map(({ identifier }) => identifier))}`);
    return lines.map((line) => `${displayPath(catalog.file)}: ${line}`);
  });
  return {
    ...standingOf(
      matched,
      keys,
      'Upload the source files. If Crowdin has these strings already, please report this output.',
    ),
    summary: `${matched} of ${count(keys, 'key')} match a string (${Math.floor((100 * matched) / (keys || 1))}%).`,
    details,
  };
}

const standingOf = (part: number, whole: number, fix: string): Pick<CheckResult, 'status' | 'fix'> =>
  part === whole ? { status: 'ok' } : { status: part > 0 ? 'warning' : 'failed', fix };
