import path from 'node:path';
import { OutputFolder } from './output/folder.ts';
import { readLast } from './output/history.ts';
import type { Project } from './project/project.ts';
import { mentionsIn } from './project/usage.ts';
import { readSourceCode, type SourceCode } from './project/source-code.ts';
import { UserError } from './shared/errors.ts';
import { displayPath, readIfPresent, writeAtomically } from './shared/files.ts';
import type { Listener } from './shared/listener.ts';
import { coverageOf, type Coverage } from './report/coverage.ts';
import { findingsIn, oncePerStory, type Finding } from './report/findings.ts';
import { galleryDataOf } from './report/gallery/data.ts';
import { galleryFitOf } from './report/gallery/fit.ts';
import { galleryHtml, GENERATOR } from './report/gallery/html.ts';
import { observe } from './report/observations.ts';

export interface Report {
  /** The path of `index.html`. */
  gallery: string;
  coverage: Coverage;
  findings: Finding[];
}

/** Writes the gallery, and returns what it shows. With `unreadable`, the figures leave out a catalog that counts. */
export function writeReport(project: Project, listener: Listener): Report & { unreadable?: UserError } {
  const { settings, catalogs } = project;
  const gallery = path.join(settings.out, 'index.html');
  const existing = readIfPresent(gallery)?.toString('utf8', 0, 500);
  if (existing && !existing.includes(GENERATOR)) {
    throw new UserError(
      `The gallery was not written, because ${displayPath(gallery)} is someone else's file.`,
      'Move it, or choose another folder with --out.',
    );
  }

  const folder = new OutputFolder(settings.out);
  const observations = observe(folder, catalogs, listener.warn);
  const { codeOf, previewCode } = observations;
  let read: SourceCode | undefined;
  const sourceCode = (): SourceCode =>
    (read ??= readSourceCode(
      project,
      [previewCode, ...codeOf.values()].flatMap((files) => [...files]),
    ));
  const unresolved = observations.catalogStrings.filter(({ sightings }) => sightings.length === 0);
  const mentionsOf = unresolved.length > 0 ? mentionsIn(sourceCode().app) : undefined;
  for (const catalogString of unresolved) catalogString.usedIn = mentionsOf?.(catalogString)[0] ?? [];
  const coverage = coverageOf(observations.catalogStrings, settings.root);
  const findings = findingsIn(observations, settings, sourceCode);
  const data = galleryDataOf({
    observations,
    coverage,
    findings,
    fit: galleryFitOf(folder, catalogs),
    root: settings.root,
    shoot: readLast(folder, 'shoot'),
    upload: readLast(folder, 'upload'),
  });
  writeAtomically(gallery, galleryHtml(data));
  return { gallery, coverage, findings: findings.map(oncePerStory), unreadable: observations.unreadable };
}
