/** What `shoot` and `fit` share for a running app: finding its pages, and showing each to a task. */
import type { Frame, StoryRequest } from '../decorators/protocol/index.ts';
import { Address } from './app/addresses.ts';
import { judgeArrival } from './app/arrival.ts';
import { Frontier, isNamed, type Page, type Turn } from './app/frontier.ts';
import { readSitemap } from './app/sitemap.ts';
import { Ledger } from './capture/crawling/ledger.ts';
import { runTurns } from './capture/crawling/run-turns.ts';
import type { Precedents } from './capture/exploring/earlier-stories.ts';
import type { Result, Task } from './capture/scheduling/task.ts';
import { RunMemory, Worker } from './capture/scheduling/worker.ts';
import type { Photograph } from './capture/tasks/photograph.ts';
import { OutputFolder } from './output/folder.ts';
import type { StoryList } from './output/format.ts';
import { isOwnFrame, isPage } from './output/names.ts';
import { pagesOf, type Run } from './run.ts';
import type { App } from './stories/source.ts';
import { sortedBy } from './shared/collections.ts';
import { hashOf } from './shared/hash.ts';
import { count } from './shared/words.ts';
import { storiesMatching } from './stories/select.ts';
import { matcherOf, type Story } from './stories/story.ts';

export interface Visitor<Job, Value> {
  /** @param precedents By viewport. */
  taskWith(precedents: Map<string, Precedents>): Task<Job & StoryRequest, Value>;
  /** What the task's request has beside the page. */
  job: Job;
  captureIn(value: Value): Photograph | undefined;
  /** Returns what became of the job, in words. @param kept The frames that have earned their place. */
  store(job: Job & StoryRequest, result: Result<Value>, kept: Frame[]): Promise<string> | string;
}

export interface Visited {
  /** All that the app is known to have, and those that this run was for. */
  included: Story[];
  stories: Story[];
  advice: string[];
}

type KnownPage = StoryList['stories'][number];

export async function visitPages<Job extends object, Value>(
  run: Run,
  app: App,
  visitor: Visitor<Job, Value>,
): Promise<Visited> {
  return new Crawl(run, app, visitor).run();
}

class Crawl<Job extends object, Value> {
  private readonly folder: OutputFolder;
  private readonly frontier: Frontier;
  /** The pages of earlier runs. */
  private readonly known: KnownPage[];
  private readonly gone = new Set<string>();
  /** Someone who names known pages is waiting for them, so no others are looked for. */
  private readonly chosen: KnownPage[];

  constructor(
    private readonly of: Run,
    private readonly app: App,
    private readonly visitor: Visitor<Job, Value>,
  ) {
    const { settings, discovery } = of.project;
    this.folder = new OutputFolder(settings.out);
    this.frontier = new Frontier({ ...settings.app, origins: app.origins, sourceLocale: discovery.sourceLocale });
    this.known = this.folder.readStoryList()?.stories.filter(({ id }) => isPage(id)) ?? [];
    const matchers = of.options.story?.map((pattern) => matcherOf([pattern])) ?? [];
    const areKnown = matchers.every((matches) => this.known.some(({ id }) => matches(id)));
    this.chosen = areKnown ? this.known.filter(({ id }) => matchers.some((matches) => matches(id))) : [];
  }

  async run(): Promise<Visited> {
    const { of: run, frontier, visitor } = this;
    const { viewports, listener, project, options } = run;
    await this.begin();
    const ledgers = new Map(viewports.map((viewport) => [viewport, new Ledger()]));
    const task = visitor.taskWith(ledgers);
    const { optionsAt, advice } = pagesOf(run, task);

    for (const [viewport, ledger] of ledgers) {
      listener.step(`Visiting the pages at ${viewport}`);
      const memory = new RunMemory();
      const workerOptions = {
        page: optionsAt(viewport),
        viewport,
        browsers: run.browsers,
        isolate: options.isolate ?? false,
        warn: listener.warn,
        onLoad: () => undefined,
      };
      const workers = Array.from({ length: project.settings.workers }, () => new Worker(memory, workerOptions));
      const visit = async (worker: Worker, turn: Turn): Promise<[Job & StoryRequest, Result<Value>]> => {
        const job = this.jobFor(turn, viewport, ledger);
        const result = await task.show(worker, job);
        await task.complete?.(worker, job, result);
        return [job, result];
      };
      await runTurns(frontier, workers, visit, (turn, [job, result]) => this.count(turn, ledger, job, result));
      frontier.startOver(this.gone);
    }

    const found = [...frontier.pages.values()].filter(({ id }) => !this.gone.has(id));
    if (options.story) storiesMatching(options.story, found, found);
    const included = sortedBy([...found, ...this.unvisited], ({ id }) => id);
    return { included, stories: found.filter((page) => this.isOwn(page)), advice: [...this.advice, ...advice()] };
  }

  private async begin(): Promise<void> {
    const { frontier, app, chosen } = this;
    for (const page of chosen.length > 0 ? chosen : this.known.filter((one) => this.hasPictures(one.id)))
      frontier.addEarlier(page.id, this.addressOf(page));
    if (chosen.length > 0) return;
    frontier.add(app.starts.map(String), 'start');
    frontier.add(
      this.of.project.settings.app.routes.map((route) => String(new URL(route, app.starts[0]))),
      'route',
    );
    for (const origin of app.origins) frontier.add(await readSitemap(origin), 'link');
  }

  private jobFor(turn: Turn, viewport: string, ledger: Ledger): Job & StoryRequest {
    const { id: storyId, file, address } = turn.page;
    const boxedElsewhere = ledger.begin(turn, this.isOwn(turn.page));
    return {
      ...this.visitor.job,
      storyId,
      file,
      viewport,
      viewportNames: this.of.viewports,
      url: address.url.href,
      boxedElsewhere: this.keepsAll(turn.page) ? undefined : boxedElsewhere,
      isPatient: this.folder.readRecord({ storyId, viewport })?.mishaps?.some(({ kind }) => kind === 'wait'),
    };
  }

  private async count(turn: Turn, ledger: Ledger, job: Job & StoryRequest, result: Result<Value>): Promise<void> {
    const { frontier, visitor } = this;
    const { listener } = this.of;
    const { page, place } = turn;
    const capture = result.status === 'done' ? visitor.captureIn(result.value) : undefined;
    const verdict = judgeArrival(page, {
      refusal: result.status === 'failed' ? result.refusal : undefined,
      facts: capture?.page,
      hadPictures: this.hasPictures(page.id),
      hasLostStrings: capture?.page?.asksForPassword === true && this.hasLostStrings(job, capture),
    });
    const { frames = [], explored, page: facts } = (!verdict && capture) || {};
    const own = frames.filter(({ name }) => isOwnFrame(name));
    const earned = ledger.count(turn, own, frames.slice(own.length), explored);
    frontier.noteGain(
      turn,
      own.some((frame) => earned.includes(frame)),
    );
    if (this.chosen.length === 0) {
      if (facts) frontier.markSeen(new Address(new URL(facts.url)));
      // Only this shard knows of a page that its exploring has found, and so of where that leads.
      const origin = page.origin === 'exploring' || page.origin === 'earlier run' ? 'exploring' : 'link';
      frontier.add(facts?.links ?? (capture?.page ? [capture.page.url] : []), origin, place);
      frontier.add(facts?.revealed ?? [], 'exploring', place);
    }

    let outcome = 'left to another run';
    if (verdict && 'isGone' in verdict) {
      this.gone.add(page.id);
      if (verdict.warning) listener.warn(verdict.warning, { kind: 'sign-in' });
      outcome = 'no page';
    } else if (this.isOwn(page)) {
      const kept = frames.filter((frame) => earned.includes(frame) || (this.keepsAll(page) && own.includes(frame)));
      outcome = await visitor.store(job, verdict ? { status: 'failed', reason: verdict.fails } : result, kept);
    }
    listener.progress(place + 1, frontier.expected, `${page.id} at ${job.viewport}: ${outcome}`);
  }

  private keepsAll({ origin }: Page): boolean {
    return isNamed(origin) || this.chosen.length > 0;
  }

  /** Every shard follows every plain link, and stores and explores only its own pages. */
  private isOwn({ id, origin }: Page): boolean {
    const { shard, story } = this.of.options;
    const isCommon = origin !== 'exploring' && origin !== 'earlier run';
    const isShards = !shard || !isCommon || parseInt(hashOf(id).slice(0, 8), 16) % shard.count === shard.index - 1;
    return isShards && (!story || matcherOf(story)(id));
  }

  /** The earlier pages that stay as they are, since this run has learned nothing of them. */
  private get unvisited(): Story[] {
    const { frontier } = this;
    const stays = (page: KnownPage): boolean => {
      const address = this.addressOf(page);
      const isSettled = frontier.pages.has(page.id) || frontier.hasVisited(address) || frontier.isExcluded(address);
      return !isSettled && (this.of.options.story !== undefined || this.hasPictures(page.id));
    };
    return this.known.filter(stays).map((page) => ({ file: '', tags: [], ...page }));
  }

  private get advice(): string[] {
    const { alike, overBudget } = this.frontier.leftOut;
    return [
      ...(alike > 0
        ? [`Left out ${count(alike, 'page')}, as others like them added no string. app.routes can name one.`]
        : []),
      ...(overBudget > 0 ? [`Left out ${count(overBudget, 'page')} beyond app.maxPages.`] : []),
    ];
  }

  private addressOf({ file = '/' }: KnownPage): Address {
    return new Address(new URL(file.startsWith('/') ? this.app.starts[0].origin + file : file));
  }

  private hasPictures(storyId: string): boolean {
    return Object.keys(this.of.project.settings.viewports).some(
      (viewport) => this.folder.readRecord({ storyId, viewport })?.frames.length,
    );
  }

  private hasLostStrings(slot: StoryRequest, { frames }: Photograph): boolean {
    const record = this.folder.readRecord(slot);
    const [main] = (record && this.folder.readCaptures(record)) ?? [];
    const now = new Set(frames.flatMap(({ messages }) => messages.map(({ key }) => key)));
    const before = main?.messages.filter(({ boxes }) => boxes.length > 0) ?? [];
    return before.filter(({ key }) => now.has(key)).length < before.length / 2;
  }
}
