import path from 'node:path';
import { FitRecords } from '../pipeline/output/fit.ts';
import { OutputFolder } from '../pipeline/output/folder.ts';
import { mergeShards } from '../pipeline/output/merge.ts';
import { loadProjectForCapture } from '../pipeline/project/project.ts';
import { problemsIn } from '../pipeline/report/fit.ts';
import { count } from '../pipeline/shared/words.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { describeFailures } from './summaries.ts';
import { refreshGallery } from './gallery.ts';
import { exclusively } from './lock.ts';

export async function run(context: Context<object>): Promise<Outcome> {
  const { args, settings, terminal } = context;
  const project = await loadProjectForCapture(settings, terminal.warn);
  return exclusively(context, () => {
    const target = new OutputFolder(settings.out);
    const { stories, failures, hasFit } = mergeShards(
      args.map((folder) => new OutputFolder(path.resolve(folder))),
      target,
    );
    const records = new FitRecords(target);
    const problems = hasFit ? problemsIn(records.all(), project.catalogs, records) : undefined;
    terminal.say([
      ...describeFailures(failures),
      `Merged ${count(stories.length, 'story', 'stories')} from ${count(args.length, 'shard')}.`,
      ...(problems ? [`${count(problems.length, 'translation does', 'translations do')} not fit.`] : []),
      ...refreshGallery(project, terminal),
    ]);
    // The shards that had the failures have reported them with their own exit codes.
    return { result: { merged: stories.map(({ id }) => id), failed: failures, problems }, exitCode: EXIT.done };
  });
}
