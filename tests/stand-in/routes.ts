/** The part of Crowdin's API that the product uses, with Crowdin's refusals. */
import sharp from 'sharp';
import type { Position, ProjectState, StoredScreenshot, StoredString, StoredTag } from './state.ts';

export const PROJECT_ID = 7;
const DATES = { createdAt: '2025-01-01T00:00:00+00:00', updatedAt: '2025-01-01T00:00:00+00:00' };

export interface Call {
  method: string;
  path: string;
  query: URLSearchParams;
  fileName?: string;
  body: unknown;
}

export interface Reply {
  status: number;
  body?: unknown;
}

export class Refusal extends Error {
  readonly reply: Reply;

  constructor(status: number, message: string, key?: string | number) {
    super(message);
    const invalid = { errors: [{ error: { key, errors: [{ code: 'invalid', message }] } }] };
    this.reply = { status, body: key === undefined ? { error: { code: status, message } } : invalid };
  }
}

export async function route(state: ProjectState, call: Call): Promise<Reply> {
  const { method, path, query } = call;
  if (method === 'POST' && path === '/storages') return addStorage(state, call);
  const [, project, resource = '', id, tags = '', tagId] =
    /^\/projects\/(\d+)(?:\/(\w+)(?:\/(\d+)(?:(\/tags)(?:\/(\d+))?)?)?)?$/.exec(path) ?? [];
  if (Number(project) !== PROJECT_ID) throw new Refusal(404, 'Project Not Found');
  if (tagId && method === 'DELETE') return deleteTag(state, Number(id), Number(tagId));
  if (id && resource === 'screenshots' && !tagId) return onScreenshot(state, Number(id), method + tags, call);

  const { stringBased, hideDuplicates } = state.quirks;
  const matches = (name: string, value: number | null): boolean =>
    !query.has(name) || query.get(name) === String(value);
  switch (`${method} ${resource}`) {
    case 'GET ':
      return {
        status: 200,
        body: {
          data: {
            id: PROJECT_ID,
            type: stringBased ? 1 : 0,
            name: 'Stand-in',
            translateDuplicates: hideDuplicates ? 1 : 0,
          },
        },
      };
    case 'GET branches':
      return page(state, query, [], state.branches, (branch) => ({ ...branch, projectId: PROJECT_ID, ...DATES }));
    case 'GET files': {
      if (stringBased) break;
      const isListed = (file: ProjectState['files'][number]): boolean =>
        matches('branchId', file.branchId) &&
        (!query.has('branchId') || query.has('recursion') || file.path.split('/').length === 3);
      return page(state, query, ['branchId', 'recursion'], state.files.filter(isListed), (file) => ({
        ...file,
        projectId: PROJECT_ID,
        name: file.path.replace(/.*\//, ''),
      }));
    }
    case 'GET strings': {
      if (query.has('fileId') && query.has('branchId'))
        throw new Refusal(400, 'fileId and branchId exclude one another', 'fileId');
      const strings = [...state.strings.values()].filter(
        ({ fileId, branchId }) => matches('fileId', fileId) && matches('branchId', branchId),
      );
      return page(state, query, stringBased ? ['branchId'] : ['fileId', 'branchId'], strings, (string) =>
        showString(state, string),
      );
    }
    case 'GET screenshots': {
      const found = [...state.screenshots.values()].filter(({ name }) => name.includes(query.get('search') ?? ''));
      return page(state, query, ['search'], found, (screenshot) =>
        showScreenshot(state, screenshot, state.quirks.shortLivedLinks),
      );
    }
    case 'POST screenshots': {
      const picture = await readPicture(state, fieldsOf(call.body, ['storageId', 'name', 'autoTag']));
      const screenshot = { ...picture, id: state.nextId(), createdAt: picture.updatedAt, tags: [] };
      state.screenshots.set(screenshot.id, screenshot);
      return { status: 201, body: { data: showScreenshot(state, screenshot) } };
    }
  }
  throw new Refusal(404, 'Not Found');
}

async function onScreenshot(state: ProjectState, id: number, action: string, { query, body }: Call): Promise<Reply> {
  const screenshot = state.screenshots.get(id);
  if (!screenshot) throw new Refusal(404, 'Screenshot Not Found');
  switch (action) {
    case 'PUT': {
      const fields = fieldsOf(body, ['storageId', 'name', 'usePreviousTags']);
      const dropsTags = fields.usePreviousTags === false || state.quirks.dropsPreviousTags;
      Object.assign(screenshot, await readPicture(state, fields), dropsTags && { tags: [] });
      return { status: 200, body: { data: showScreenshot(state, screenshot) } };
    }
    case 'PATCH':
      for (const { op, path, value } of body as Record<string, unknown>[]) {
        if (op !== 'replace' || path !== '/name') throw new Refusal(400, 'Unsupported operation', 'path');
        Object.assign(screenshot, { name: readName(value), updatedAt: state.nextTime() });
      }
      return { status: 200, body: { data: showScreenshot(state, screenshot) } };
    case 'GET':
      return { status: 200, body: { data: showScreenshot(state, screenshot) } };
    case 'DELETE':
      state.screenshots.delete(id);
      return { status: 204 };
    case 'GET/tags':
      return page(state, query, [], screenshot.tags, (tag) => showTag(state, screenshot, tag));
    case 'PUT/tags':
      state.setTags(screenshot, readTags(state, screenshot, body));
      return { status: 200 };
    case 'POST/tags': {
      const added = readTags(state, screenshot, body);
      state.setTags(screenshot, [...screenshot.tags, ...added]);
      return {
        status: 201,
        body: {
          data: added.map((tag) => ({ data: showTag(state, screenshot, tag) })),
          pagination: { offset: 0, limit: 500 },
        },
      };
    }
    case 'DELETE/tags':
      state.setTags(screenshot, []);
      return { status: 204 };
    default:
      throw new Refusal(405, 'Method Not Allowed');
  }
}

function deleteTag(state: ProjectState, id: number, tagId: number): Reply {
  const screenshot = state.screenshots.get(id);
  if (!screenshot?.tags.some((tag) => tag.id === tagId)) throw new Refusal(404, 'Tag Not Found');
  state.setTags(
    screenshot,
    screenshot.tags.filter((tag) => tag.id !== tagId),
  );
  return { status: 204 };
}

function addStorage(state: ProjectState, { fileName, body }: Call): Reply {
  if (!fileName || !Buffer.isBuffer(body))
    throw new Refusal(400, 'A file and its name are required', 'Crowdin-API-FileName');
  const id = state.nextId();
  state.storages.set(id, body);
  return { status: 201, body: { data: { id, fileName: decodeURIComponent(fileName) } } };
}

function readName(name: unknown): string {
  if (typeof name === 'string' && /^[^\\/:*?"<>|]+\.(?:png|jpe?g|gif)$/.test(name)) return name;
  throw new Refusal(400, 'Invalid name', 'name');
}

async function readPicture(
  state: ProjectState,
  { storageId, name }: Record<string, unknown>,
): Promise<Omit<StoredScreenshot, 'id' | 'tags'>> {
  const png = state.storages.get(Number(storageId));
  if (!png) throw new Refusal(404, 'Storage Not Found');
  if (state.quirks.singleUseStorage) state.storages.delete(Number(storageId));
  const { width, height } = await sharp(png)
    .metadata()
    .catch(() => Promise.reject(new Refusal(400, 'Not an image', 'storageId')));
  const scale = Math.min(1, (state.quirks.maxWidth ?? width) / width);
  return {
    name: readName(name),
    png,
    updatedAt: state.nextTime(),
    size: { width: Math.round(width * scale), height: Math.round(height * scale) },
  };
}

function readTags(state: ProjectState, { size }: StoredScreenshot, body: unknown): StoredTag[] {
  if (!Array.isArray(body) || body.length === 0) throw new Refusal(400, 'Expected a list of tags', 'tags');
  const createdAt = state.nextTime();
  return body.map((item, index) => {
    const { stringId, position } = fieldsOf(item, ['stringId', 'position']) as {
      stringId: number;
      position?: Position;
    };
    if (!state.strings.has(stringId)) throw new Refusal(404, 'String Not Found');
    const { x, y, width, height } = position ?? { x: 0, y: 0, width: 1, height: 1 };
    const isInside =
      x >= 0 && y >= 0 && width > 0 && height > 0 && x + width <= size.width && y + height <= size.height;
    if (!isInside || ![x, y, width, height].every(Number.isInteger)) throw new Refusal(400, 'Invalid position', index);
    return { id: state.nextId(), stringId, position, createdAt };
  });
}

function fieldsOf(body: unknown, allowed: string[]): Record<string, unknown> {
  const unexpected = Object.keys(body ?? {}).find((field) => !allowed.includes(field));
  if (unexpected) throw new Refusal(400, `Field '${unexpected}' is unexpected`, unexpected);
  return { ...(body as object) };
}

function page<Item>(
  { quirks }: ProjectState,
  query: URLSearchParams,
  filters: string[],
  items: Item[],
  show: (item: Item) => object,
): Reply {
  fieldsOf(Object.fromEntries(query), ['limit', 'offset', ...filters]);
  const [asked, offset] = [Number(query.get('limit') ?? 25), Number(query.get('offset') ?? 0)];
  if (!(asked >= 1 && asked <= 500)) throw new Refusal(400, 'The limit must be from 1 to 500', 'limit');
  const limit = Math.min(asked, quirks.pageSize ?? asked);
  const first = offset > 0 ? Math.max(0, offset + (quirks.shift?.() ?? 0)) : 0;
  return {
    status: 200,
    body: {
      data: items.slice(first, first + limit).map((item) => ({ data: show(item) })),
      pagination: { offset, limit },
    },
  };
}

function showString({ quirks }: ProjectState, { fileId, ...string }: StoredString): object {
  const isDuplicate = string.masterStringId !== null;
  return {
    ...string,
    ...(!quirks.stringBased && { fileId }),
    projectId: PROJECT_ID,
    type: 'text',
    webUrl: `https://crowdin.example/editor/${PROJECT_ID}/all/en-de#${string.id}`,
    isHidden: false,
    isDuplicate,
    labelIds: [],
    ...DATES,
  };
}

function showScreenshot(state: ProjectState, screenshot: StoredScreenshot, isExpired = false): object {
  const { id, name, size, tags, createdAt = DATES.createdAt, updatedAt = DATES.updatedAt } = screenshot;
  const embedded = tags.slice(0, state.quirks.embeddedTags).map((tag) => showTag(state, screenshot, tag));
  const webUrl = `${state.downloadUrl}/${id}/middle.jpg?signature=${isExpired ? 'expired' : 'valid'}`;
  return {
    id,
    userId: 1,
    webUrl,
    name,
    size,
    tagsCount: tags.length,
    tags: embedded,
    labelIds: [],
    createdAt,
    updatedAt,
  };
}

function showTag({ quirks }: ProjectState, { id: screenshotId }: StoredScreenshot, tag: StoredTag): object {
  const none = quirks.zeroPositions ? { x: 0, y: 0, width: 0, height: 0 } : undefined;
  return { ...tag, position: tag.position ?? none, screenshotId, createdAt: tag.createdAt ?? DATES.createdAt };
}
