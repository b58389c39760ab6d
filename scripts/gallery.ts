import type { Project } from '../pipeline/project/project.ts';
import { writeReport } from '../pipeline/report.ts';
import { UserError } from '../pipeline/shared/errors.ts';
import { displayPath } from '../pipeline/shared/files.ts';
import { count } from '../pipeline/shared/words.ts';
import { plain, type Terminal } from './terminal.ts';

/** Brings the gallery up to date after the folder has changed, and returns the line that points to it. */
export function refreshGallery(project: Project, terminal: Terminal, view?: 'fit'): string[] {
  try {
    const { gallery, coverage, findings } = writeReport(project, terminal);
    if (view) return [`Gallery: ${plain(displayPath(gallery))}#view=${view}`];
    const { boxed, readable, total } = coverage;
    const covered =
      total > 0 ? ` (${boxed} of ${total} strings have a picture, and ${readable} can be read in it)` : '';
    const { length: unseen } = findings.filter(({ kind }) => kind === 'unseenText');
    const note = `${count(unseen, 'string shows', 'strings show')} with no box: that text is hard-coded, or only a server has translated it. The report has the list.`;
    return [...(unseen > 0 ? [note] : []), `Gallery: ${plain(displayPath(gallery))}${covered}`];
  } catch (error) {
    if (!(error instanceof UserError)) throw error;
    terminal.warn(`${error.message} ${error.fix}`);
    return [];
  }
}

/** Ends a command that changes the folder. */
export async function withGallery<T>(project: Project, terminal: Terminal, work: Promise<T>): Promise<T> {
  const outcome = await work;
  terminal.say(refreshGallery(project, terminal));
  return outcome;
}
