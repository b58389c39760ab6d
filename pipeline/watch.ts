/** Captures the selected stories again after each save, with one dev server and the same browsers. */
import { once } from 'node:events';
import { setTimeout as sleep } from 'node:timers/promises';
import { filesOf } from './catalogs/discover.ts';
import type { Project } from './project/project.ts';
import { withSession, type RunOptions, type Session } from './run.ts';
import type { Save } from './shared/addon-signals.ts';
import { unique } from './shared/collections.ts';
import { UserError } from './shared/errors.ts';
import type { Listener } from './shared/listener.ts';
import { canonicalPath, isWithin } from './shared/paths.ts';
import type { PageSource } from './stories/source.ts';

export interface Watcher {
  shoot(project: Project, session: Session): Promise<unknown>;
  saved(files: string[]): void;
  failed(error: UserError): void;
  waiting(): void;
}

/** In milliseconds. An editor may save several files at once. */
const QUIET = 30;

/** It goes on until the process ends, or the dev server does. */
export async function watch(
  load: () => Promise<Project>,
  options: RunOptions,
  listener: Listener,
  watcher: Watcher,
): Promise<never> {
  let project = await load();
  return withSession(project, { ...options, usesServer: true }, listener, async ({ source, browsers }) => {
    const own = source.own as NonNullable<PageSource['own']>;
    const { events } = own.server;
    const idleWorkers: Session['idleWorkers'] = new Map();
    const saves: Save[] = [];
    events.on('save', (save) => matters(save, project) && saves.push(save));
    const ended = once(events, 'end') as Promise<[Error]>;

    for (let round: Save[] = []; ; round = saves.splice(0)) {
      try {
        if (round.length > 0) watcher.saved(unique(round.map(({ file }) => file)));
        const { error } = round.at(-1) ?? {};
        if (error) throw new UserError(error, 'Correct it, and save again. The pictures stay as they are.');
        const [current] = await Promise.all([
          own.readAgain(),
          round.length > 0 && load().then((read) => (project = read)),
        ]);
        await watcher.shoot(project, { source: current, browsers, idleWorkers });
      } catch (error) {
        // At first, a mistake in the command is likelier than one in the code.
        if (!(error instanceof UserError) || (round.length === 0 && idleWorkers.size === 0)) throw error;
        watcher.failed(error);
      }
      watcher.waiting();
      while (saves.length === 0) {
        const [event] = (await Promise.race([ended, once(events, 'save')])) as [Error | Save];
        if (event instanceof Error) throw event;
      }
      await sleep(QUIET);
    }
  });
}

/** A source catalog matters even if no page loads it, as when the preview is in another language. */
function matters({ file, isUsed }: Save, { settings, discovery }: Project): boolean {
  const isCatalog = filesOf(discovery.sources).some((one) => canonicalPath(one) === canonicalPath(file));
  return (isUsed || isCatalog) && !isWithin(settings.out, file);
}
