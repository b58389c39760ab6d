/** What `shoot` and `fit` share for a running app: finding its pages, and showing each to a task. */
import type { Frame, StoryRequest } from '../decorators/protocol/index.ts';
import { Address } from './app/addresses.ts';
import { judgeArrival, type Verdict } from './app/arrival.ts';
import { Frontier, isNamed, type Page, type Turn } from './app/frontier.ts';
import { readSitemap } from './app/sitemap.ts';
import { KnownPages, type KnownPage } from './capture/crawling/known-pages.ts';
import { Ledger } from './capture/crawling/ledger.ts';
import { runTurns } from './capture/crawling/run-turns.ts';
import type { Precedents } from './capture/exploring/earlier-stories.ts';
import type { PageOptions } from './capture/page/options.ts';
import type { Result, Task } from './capture/scheduling/task.ts';
import { RunMemory, Worker } from './capture/scheduling/worker.ts';
import type { Photograph } from './capture/tasks/photograph.ts';
import { OutputFolder } from './output/folder.ts';
import { isOwnFrame } from './output/names.ts';
import { pagesOf, type Run } from './run.ts';
import { sortedBy } from './shared/collections.ts';
import { hashOf } from './shared/hash.ts';
import { count } from './shared/words.ts';
import { storiesMatching } from './stories/select.ts';
import type { App } from './stories/source.ts';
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

/** One round of all pages at one viewport. */
interface Round<Value> extends Pick<Visitor<object, Value>, 'captureIn' | 'store'> {
  viewport: string;
  ledger: Ledger;
  page: PageOptions;
  visit(worker: Worker, request: StoryRequest): Promise<Result<Value>>;
}

export async function visitPages<Job extends object, Value>(
  run: Run,
  app: App,
  visitor: Visitor<Job, Value>,
): Promise<Visited> {
  const crawl = new Crawl(run, app);
  await crawl.begin();
  const ledgers = new Map(run.viewports.map((viewport) => [viewport, new Ledger(run.aim)]));
  const task = visitor.taskWith(ledgers);
  const { optionsAt, advice } = pagesOf(run, task);

  for (const [viewport, ledger] of ledgers) {
    const common = { viewport, page: optionsAt(viewport) };
    // A search list may hold the title of every page. Exploring need not hunt for what plain pages show anyway.
    if (run.project.settings.explore) {
      run.listener.step(`Looking at the pages at ${viewport}`);
      const survey = new Ledger(run.aim);
      const visit: Round<Photograph>['visit'] = (worker, request) => worker.run('photograph', request);
      await crawl.go({ ...common, ledger: survey, visit, captureIn: (capture) => capture, store: () => 'seen' });
      ledger.takeForGranted(survey);
    }
    run.listener.step(`Visiting the pages at ${viewport}`);
    await crawl.go<Value>({
      ...common,
      ledger,
      async visit(worker, request) {
        const job = { ...visitor.job, ...request };
        const result = await task.show(worker, job);
        await task.complete?.(worker, job, result);
        return result;
      },
      captureIn: (value) => visitor.captureIn(value),
      store: (request, result, kept) => visitor.store({ ...visitor.job, ...request }, result, kept),
    });
  }
  const visited = crawl.end();
  return { ...visited, advice: [...visited.advice, ...advice()] };
}

class Crawl {
  private readonly frontier: Frontier;
  private readonly known: KnownPages;
  private readonly gone = new Set<string>();
  /** Someone who names known pages is waiting for them, so no others are looked for. */
  private readonly chosen: KnownPage[];

  constructor(
    private readonly run: Run,
    private readonly app: App,
  ) {
    const { settings, discovery } = run.project;
    this.frontier = new Frontier({ ...settings.app, origins: app.origins, sourceLocale: discovery.sourceLocale });
    this.known = new KnownPages(new OutputFolder(settings.out), Object.keys(settings.viewports), app.starts[0].origin);
    const matches = (run.options.story ?? [])
      .map(matcherOfOne)
      .map((isMatch) => this.known.all.filter(({ id }) => isMatch(id)));
    this.chosen = matches.every((pages) => pages.length > 0) ? matches.flat() : [];
  }

  async begin(): Promise<void> {
    const { frontier, app, chosen, known } = this;
    const earlier = chosen.length > 0 ? new Set(chosen) : known.all.filter(({ id }) => known.hasPictures(id));
    for (const { id, address } of earlier) frontier.addEarlier(id, address);
    if (chosen.length > 0) return;
    frontier.add(app.starts.map(String), 'start');
    frontier.add(
      this.run.project.settings.app.routes.map((route) => String(new URL(route, app.starts[0]))),
      'route',
    );
    for (const origin of app.origins) frontier.add(await readSitemap(origin), 'link');
  }

  async go<Value>(round: Round<Value>): Promise<void> {
    const { project, options, browsers, listener } = this.run;
    const { page, viewport } = round;
    const memory = new RunMemory();
    const workerOptions = {
      page,
      viewport,
      browsers,
      isolate: options.isolate ?? false,
      warn: listener.warn,
      onLoad: () => undefined,
    };
    await runTurns(
      this.frontier,
      Array.from({ length: project.settings.workers }, () => new Worker(memory, workerOptions)),
      async (worker, turn) => {
        const request = this.requestFor(turn, round);
        return { request, result: await round.visit(worker, request) };
      },
      (turn, { request, result }) => this.count(turn, round, request, result),
    );
    this.frontier.startOver(this.gone);
  }

  end(): Visited {
    const { frontier, known } = this;
    const { story } = this.run.options;
    const found = [...frontier.pages.values()].filter(({ id }) => !this.gone.has(id));
    if (story) storiesMatching(story, found, found);
    // This run has learned nothing of these.
    const unvisited = known.all.filter(({ id, address }) => {
      const isSettled = frontier.pages.has(id) || frontier.hasVisited(address) || frontier.isExcluded(address);
      return !isSettled && (story !== undefined || known.hasPictures(id));
    });
    const { alike, overBudget } = frontier.leftOut;
    return {
      included: sortedBy([...found, ...unvisited], ({ id }) => id),
      stories: found.filter((page) => this.isOwn(page)),
      advice: [
        ...(alike > 0
          ? [`Left out ${count(alike, 'page')}, as others like them added no string. app.routes can name one.`]
          : []),
        ...(overBudget > 0 ? [`Left out ${count(overBudget, 'page')} beyond app.maxPages.`] : []),
      ],
    };
  }

  private requestFor(turn: Turn, { viewport, ledger }: Pick<Round<unknown>, 'viewport' | 'ledger'>): StoryRequest {
    const { id: storyId, file, address } = turn.page;
    const boxedElsewhere = ledger.begin(turn, this.isOwn(turn.page));
    return {
      storyId,
      file,
      viewport,
      viewportNames: this.run.viewports,
      url: address.url.href,
      boxedElsewhere: this.keepsAll(turn.page) ? undefined : boxedElsewhere,
      isPatient: this.known.wasSlow({ storyId, viewport }),
    };
  }

  private async count<Value>(
    turn: Turn,
    round: Round<Value>,
    request: StoryRequest,
    result: Result<Value>,
  ): Promise<void> {
    const { frontier, known } = this;
    const { page } = turn;
    const capture = result.status === 'done' ? round.captureIn(result.value) : undefined;
    const verdict = judgeArrival(page, {
      refusal: result.status === 'failed' ? result.refusal : undefined,
      facts: capture?.page,
      hadPictures: known.hasPictures(page.id),
      hasLostStrings: capture?.page?.asksForPassword === true && known.hasLostStrings(request, capture.frames),
    });
    const { frames = [], explored } = (!verdict && capture) || {};
    const own = frames.filter(({ name }) => isOwnFrame(name));
    const earned = round.ledger.count(turn, own, frames.slice(own.length), explored);
    frontier.noteGain(
      turn,
      own.some((frame) => earned.includes(frame)),
    );
    if (capture?.page && this.chosen.length === 0) this.follow(turn, capture.page, verdict);

    let outcome = 'left to another run';
    if (verdict && 'isGone' in verdict) {
      this.gone.add(page.id);
      if (verdict.warning) this.run.listener.warn(verdict.warning, { kind: 'sign-in' });
      outcome = 'no page';
    } else if (this.isOwn(page)) {
      const kept = frames.filter((frame) => earned.includes(frame) || (this.keepsAll(page) && own.includes(frame)));
      outcome = await round.store(request, verdict ? { status: 'failed', reason: verdict.fails } : result, kept);
    }
    this.run.listener.progress(turn.place + 1, frontier.expected, `${page.id} at ${request.viewport}: ${outcome}`);
  }

  private follow(
    { page, place }: Turn,
    { url, links, revealed = [] }: NonNullable<Photograph['page']>,
    verdict: Verdict | undefined,
  ): void {
    const origin = isCommon(page) ? 'link' : 'exploring';
    // The sign-in page that stands in for another is a page too.
    if (verdict) return this.frontier.add([url], origin, place);
    this.frontier.markSeen(new Address(new URL(url)));
    this.frontier.add(links, origin, place);
    this.frontier.add(revealed, 'exploring', place);
  }

  private keepsAll({ origin }: Page): boolean {
    return isNamed(origin) || this.chosen.length > 0;
  }

  /** Every shard follows every plain link, and stores and explores only its own pages. */
  private isOwn(page: Page): boolean {
    const { shard, story } = this.run.options;
    const isShards =
      !shard || !isCommon(page) || parseInt(hashOf(page.id).slice(0, 8), 16) % shard.count === shard.index - 1;
    return isShards && (!story || matcherOf(story)(page.id));
  }
}

const matcherOfOne = (pattern: string): ((id: string) => boolean) => matcherOf([pattern]);

/** Whether all shards come upon it. Only one knows what its own exploring or its own folder has led to. */
const isCommon = ({ origin }: Page): boolean => origin !== 'exploring' && origin !== 'earlier run';
