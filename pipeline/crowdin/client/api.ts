/** The requests that we make of Crowdin: paced, retried, and safe to repeat. */
import { setTimeout as sleep } from 'node:timers/promises';
import { isDeepStrictEqual } from 'node:util';
import {
  ProjectsGroups,
  Screenshots,
  SourceFiles,
  SourceStrings,
  UploadStorage,
  type ClientConfig,
  type ResponseList,
  type ScreenshotsModel,
} from '@crowdin/crowdin-api-client';
import PQueue from 'p-queue';
import pRetry, { type RetryContext } from 'p-retry';
import type { Box } from '../../output/format.ts';
import type { Size } from '../../shared/pictures.ts';
import { UserError } from '../../shared/errors.ts';
import { NAME, VERSION } from '../../shared/own-package.ts';
import type { Credentials } from './credentials.ts';
import { download } from './downloads.ts';
import { RequestFailure } from './http.ts';
import { readAll } from './paging.ts';
import { createTransport, ForeignReply } from './transport.ts';

export interface Tag {
  stringId: number;
  position?: Box;
}

export interface RemoteTag extends Tag {
  id: number;
  createdAt: string;
}

export interface RemoteScreenshot {
  id: number;
  name: string;
  size: Size;
  tags: RemoteTag[];
  createdAt: string;
  updatedAt: string;
  /** A signed link to its picture, which expires. */
  link?: string;
}

export interface RemoteProject {
  name: string;
  isStringBased: boolean;
  showsDuplicates: boolean;
}

export interface RemoteString {
  id: number;
  identifier: string;
  text: string | Record<string, string> | null;
  context: string;
  isHidden?: boolean;
  masterStringId?: number | null;
  /** Its page in the editor. */
  webUrl?: string;
}

export interface Pace {
  concurrency: number;
  /** Milliseconds of silence that end a request, and before the first retry. */
  timeout?: number;
  backOff?: number;
}

const MAX_SILENCE = 60_000;
const RETRIES = 9;
/** For what is cheap to do without, or unlikely to pass. */
const FEW_RETRIES = 2;
const MAX_BACK_OFF = 15_000;
const MAX_RETRY_AFTER = 120_000;

type Scope = 'project.settings' | 'project.source.file' | 'project.source.string' | 'project.screenshot';
type ApiClass<Api> = new (credentials: { token: string; baseUrl: string }, config: ClientConfig) => Api;

export class Crowdin {
  private readonly queue: PQueue;
  private readonly projectId: number;
  private hasAnswered = false;

  constructor(
    private readonly credentials: Credentials,
    private readonly pace: Pace,
  ) {
    this.queue = new PQueue({ concurrency: pace.concurrency });
    this.projectId = credentials.projectId;
  }

  async project(): Promise<RemoteProject> {
    const get = (): Promise<{ data: { name: string; type?: unknown; translateDuplicates?: unknown } }> =>
      this.send(ProjectsGroups, 'project.settings', (api) => api.getProject(this.projectId));
    const { data } = await this.retrying(get).catch((error: unknown) => {
      if (!hasStatus(error, 404)) throw error;
      throw new UserError(
        `Crowdin has no project ${this.projectId} that this token can see.`,
        'Check project_id, and base_url for Enterprise.',
      );
    });
    // 0 and 2 are "Show" and "Show, but auto-translate". Every other setting hides some duplicates.
    return {
      name: data.name,
      isStringBased: data.type === 1,
      showsDuplicates: data.translateDuplicates === 0 || data.translateDuplicates === 2,
    };
  }

  branches(): Promise<{ id: number; name: string }[]> {
    return this.list(SourceFiles, 'project.source.file', (api, page) => api.listProjectBranches(this.projectId, page));
  }

  files(branchId?: number): Promise<{ id: number; path: string; branchId: number | null }[]> {
    const filter = branchId === undefined ? {} : { branchId, recursion: 'true' };
    return this.list(SourceFiles, 'project.source.file', (api, page) =>
      api.listProjectFiles(this.projectId, { ...filter, ...page }),
    );
  }

  async strings(filter: { fileId: number } | { branchId?: number }): Promise<RemoteString[]> {
    const strings = await this.list(SourceStrings, 'project.source.string', (api, page) =>
      api.listProjectStrings(this.projectId, { ...filter, ...page }),
    );
    return (strings as RemoteString[]).map(({ id, identifier, text, context, isHidden, masterStringId, webUrl }) => ({
      id,
      identifier: identifier ?? '',
      text,
      context: context ?? '',
      isHidden,
      masterStringId,
      webUrl,
    }));
  }

  /** Crowdin's own search is loose, so the names are checked here. */
  async screenshots(isWanted: (name: string) => boolean, search?: string): Promise<RemoteScreenshot[]> {
    const all = await this.list(Screenshots, 'project.screenshot', (api, page) =>
      api.listScreenshots(this.projectId, { search, ...page }),
    );
    return Promise.all(all.filter(({ name }) => isWanted(name)).map((one) => this.withAllTags(one)));
  }

  async screenshot(id: number): Promise<RemoteScreenshot> {
    const { data } = await this.retrying(() =>
      this.send(Screenshots, 'project.screenshot', (api) => api.getScreenshot(this.projectId, id)),
    );
    return this.withAllTags(data);
  }

  /** The picture as Crowdin hands it out, which may be a smaller copy. */
  async picture({ id, link = '' }: RemoteScreenshot): Promise<Buffer> {
    const from = (url: string): Promise<Buffer> =>
      this.retrying(() => download(url, this.credentials.apiUrl, this.pace.timeout ?? MAX_SILENCE), FEW_RETRIES);
    return from(link).catch(async (error: unknown) => {
      if (!hasStatus(error, 403)) throw error;
      // The link has expired since it was listed.
      return from((await this.screenshot(id)).link ?? '');
    });
  }

  /**
   * Names are not unique in Crowdin, so after a lost reply it looks for the screenshot before it sends another.
   * @param namesakes The ids of those that had the name before.
   */
  async addScreenshot(name: string, png: Buffer, namesakes: number[]): Promise<{ id: number; size: Size }> {
    let mayExist = false;
    const arrived = async (): Promise<RemoteScreenshot[]> => {
      const named = mayExist ? await this.screenshots((other) => other === name, name) : [];
      return named.filter(({ id, tags }) => tags.length === 0 && !namesakes.includes(id));
    };
    const added = await this.retrying(async () => {
      const [existing] = await arrived();
      if (existing) return existing;
      const storageId = await this.store(name, png);
      const { data } = await this.send(Screenshots, 'project.screenshot', (api) =>
        api.addScreenshot(this.projectId, { storageId, name, autoTag: false }),
      ).catch((error: unknown) => {
        mayExist ||= !hasStatus(error, 429);
        throw error;
      });
      return data;
    });
    // A request that we gave up on may have landed after we looked.
    for (const { id } of await arrived()) if (id !== added.id) await this.deleteScreenshot(id);
    return added;
  }

  /** Unless they are kept, the old tags go with the old picture. */
  replacePicture(id: number, name: string, png: Buffer, { keepsTags }: { keepsTags: boolean }): Promise<Size> {
    return this.retrying(async () => {
      const storageId = await this.store(name, png);
      const { data } = await this.send(Screenshots, 'project.screenshot', (api) =>
        api.updateScreenshot(this.projectId, id, { storageId, name, usePreviousTags: keepsTags }),
      );
      return data.size;
    });
  }

  async rename(id: number, name: string): Promise<void> {
    await this.retrying(() =>
      this.send(Screenshots, 'project.screenshot', (api) =>
        api.editScreenshot(this.projectId, id, [{ op: 'replace', path: '/name', value: name }]),
      ),
    );
  }

  /** PUT replaces all tags, so unlike POST it can be repeated. */
  async setTags(id: number, tags: Tag[]): Promise<void> {
    await this.retrying(() =>
      this.send<Screenshots, unknown>(Screenshots, 'project.screenshot', (api) =>
        tags.length > 0 ? api.replaceTags(this.projectId, id, tags) : api.clearTags(this.projectId, id),
      ),
    );
  }

  /** Crowdin would add the same tag twice, so after a lost reply this looks at what has arrived. */
  async addTags(id: number, tags: Tag[]): Promise<void> {
    let mayExist = false;
    await this.retrying(async () => {
      const present = mayExist ? await this.tags(id) : [];
      mayExist = true;
      const missing = tags.filter(
        (tag) =>
          !present.some((other) => other.stringId === tag.stringId && isDeepStrictEqual(other.position, tag.position)),
      );
      if (missing.length > 0)
        await this.send(Screenshots, 'project.screenshot', (api) => api.addTag(this.projectId, id, missing));
    });
  }

  async deleteTag(id: number, tagId: number): Promise<void> {
    await this.retrying(() =>
      this.send(Screenshots, 'project.screenshot', (api) => api.deleteTag(this.projectId, id, tagId)),
    ).catch(ignoreAbsence);
  }

  async deleteScreenshot(id: number): Promise<void> {
    await this.retrying(() =>
      this.send(Screenshots, 'project.screenshot', (api) => api.deleteScreenshot(this.projectId, id)),
    ).catch(ignoreAbsence);
  }

  /** A screenshot may come with only the first of its tags. */
  private async withAllTags(screenshot: ScreenshotsModel.Screenshot): Promise<RemoteScreenshot> {
    const { id, name, size, tagsCount, createdAt, updatedAt, webUrl } = screenshot;
    const tags = screenshot.tags.length < tagsCount ? await this.tags(id) : screenshot.tags.map(tagOf);
    return { id, name, size, tags, createdAt, updatedAt: updatedAt ?? createdAt, link: webUrl };
  }

  private async tags(id: number): Promise<RemoteTag[]> {
    const tags = await this.list(Screenshots, 'project.screenshot', (api, page) =>
      api.listScreenshotTags(this.projectId, id, page),
    );
    return tags.map(tagOf);
  }

  /** Whether a storage id can be used twice is not documented, so each attempt stores the picture anew. */
  private async store(name: string, png: Buffer): Promise<number> {
    const { data } = await this.retrying(() =>
      this.send(UploadStorage, 'project.screenshot', (api) => api.addStorage(name, png, 'image/png')),
    );
    return data.id;
  }

  private list<Api, Item extends { id: number }>(
    Api: ApiClass<Api>,
    scope: Scope,
    request: (api: Api, page: { limit: number; offset: number }) => Promise<ResponseList<Item>>,
  ): Promise<Item[]> {
    return readAll(async (page) => {
      const { data, pagination } = await this.retrying(() => this.send(Api, scope, (api) => request(api, page)));
      return { items: data.map((item) => item.data), limit: pagination?.limit };
    });
  }

  private retrying<T>(attempt: () => Promise<T>, retries = RETRIES): Promise<T> {
    const onFailedAttempt = async ({ error, attemptNumber }: RetryContext): Promise<void> => {
      if (!(error instanceof RequestFailure) || !error.isPassing || error instanceof GivenUp) throw error;
      // Later on, a web page is more likely a short maintenance than a proxy that lets nothing through.
      const isBlocked = error instanceof ForeignReply && !this.hasAnswered;
      if (attemptNumber > (isBlocked ? FEW_RETRIES : retries))
        throw new GivenUp(`${error.message}, after ${attemptNumber} tries`, error.status);
      await sleep(Math.min(error.retryAfter ?? 0, MAX_RETRY_AFTER));
    };
    const minTimeout = (this.pace.backOff ?? 100) / 2;
    return pRetry(attempt, { retries, minTimeout, maxTimeout: MAX_BACK_OFF, randomize: true, onFailedAttempt });
  }

  /** One request through the SDK. A failure that every further request would share ends the run. */
  private async send<Api, Reply>(
    Api: ApiClass<Api>,
    scope: Scope,
    request: (api: Api) => Promise<Reply>,
  ): Promise<Reply> {
    const { token, apiUrl } = this.credentials;
    let failure: RequestFailure | undefined;
    const httpClient = createTransport(token, this.pace.timeout ?? MAX_SILENCE, (seen) => (failure = seen));
    try {
      const reply = await this.queue.add(() =>
        request(new Api({ token, baseUrl: apiUrl }, { httpClient, userAgent: `${NAME}/${VERSION}` })),
      );
      this.hasAnswered = true;
      return reply;
    } catch (error) {
      const status = failure?.status ?? 0;
      if (status === 401)
        throw new UserError(
          'Crowdin refused the token (401).',
          'Create a new personal access token, and check base_url for Enterprise.',
        );
      if (status === 403)
        throw new UserError(
          `Crowdin refused a request (${failure?.message}).`,
          `Give the token the scope ${scope}, and its owner a manager's or developer's role in project ${this.projectId}.`,
        );
      if (status >= 300 && status < 400)
        throw new UserError(
          `${new URL(apiUrl).host} answered with a redirect, which the token does not follow.`,
          "Set base_url to the API's final address.",
        );
      throw failure ?? error;
    }
  }
}

/** Retries nest, and an outer one must not start the inner ones all over. */
export class GivenUp extends RequestFailure {}

const hasStatus = (error: unknown, status: number): boolean =>
  error instanceof RequestFailure && error.status === status;

export function ignoreAbsence(error: unknown): undefined {
  if (!hasStatus(error, 404)) throw error;
}

/** Makes a failed reading the end of the run. */
export function explainUnreadable(error: unknown): never {
  if (!(error instanceof RequestFailure)) throw error;
  throw new UserError(
    `Crowdin could not be read: ${error.message}.`,
    'Check base_url, the network and any proxy (HTTPS_PROXY, NO_PROXY), then run again. Nothing was written.',
  );
}

/** A tag without a position may come back with none, with null, or with zeros. */
function tagOf({ id, stringId, position: at, createdAt }: ScreenshotsModel.Tag): RemoteTag {
  const position = at?.width ? { x: at.x, y: at.y, width: at.width, height: at.height } : undefined;
  return { id, stringId, position, createdAt: createdAt ?? '' };
}
