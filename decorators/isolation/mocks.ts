/**
 * Mocks behind a service worker can remember what they are sent, and we cannot look into them.
 * So a story that may have written to them is the last on its page.
 */
import type { MockWorker } from '../mocks/types.ts';
import { spyOn } from '../shared/spy.ts';
import type { ReloadCause } from '../protocol/index.ts';

const READING_METHOD = /^(?:GET|HEAD|OPTIONS)$/i;
const GRAPHQL_QUERY = /"query"\s*:\s*"(?!(?:[^"{]*\\n)?\s*mutation\b)/;
/** Such as the `KEEPALIVE_REQUEST` of Mock Service Worker: a signal that carries no data. */
const SIGNAL = /^[A-Z_]+$/;

class Mocks {
  reloadCause: ReloadCause | undefined;
  /** The story has asked for something that an earlier one posted to. */
  disturbed = false;

  private story: { isActing: () => boolean; posted: Set<string> } | undefined;
  /** The paths that stories POSTed to while rendering. That is often a read, such as `POST /search`, and no write. */
  private readonly postedByRendering = new Set<string>();
  private readonly workers: MockWorker[] = [];

  watch(): void {
    if (!isSecureContext) return;
    const fetchUnwatched = fetch;
    window.fetch = (input, init) => {
      const request = input instanceof Request ? input : undefined;
      const readBody = (): unknown => init?.body ?? (request?.bodyUsed === false && request.clone().text());
      this.noteRequest(init?.method ?? request?.method ?? 'GET', request?.url ?? input, readBody);
      return fetchUnwatched(input, init);
    };
    const opened = new WeakMap<object, unknown[]>();
    spyOn(XMLHttpRequest.prototype, 'open', (request, args) => opened.set(request as object, args));
    spyOn(XMLHttpRequest.prototype, 'send', (request, [body]) => {
      const [method, url] = opened.get(request as object) ?? [];
      this.noteRequest(String(method), url, () => body);
    });
    spyOn(ServiceWorker.prototype, 'postMessage', (_worker, [message]) => {
      if (this.story && !(typeof message === 'string' && SIGNAL.test(message))) this.reloadCause = 'mocks';
    });
    spyOn(ServiceWorkerContainer.prototype, 'register', (_container, [script]) => {
      const isNew = new URL(String(script), location.href).href !== navigator.serviceWorker.controller?.scriptURL;
      if (this.story && isNew) this.reloadCause ??= 'service worker';
    });
  }

  addWorker(worker: MockWorker): void {
    this.workers.push(worker);
  }

  get handlers(): object[][] {
    return this.workers.map((worker) => [...worker.listHandlers()]);
  }

  /** @param isActing Whether a request may now come from a loader or from `play`. */
  beginStory(isActing: () => boolean): void {
    this.story = { isActing, posted: new Set() };
    this.reloadCause = undefined;
  }

  endStory(): void {
    for (const path of this.story?.posted ?? []) this.postedByRendering.add(path);
    this.story = undefined;
  }

  /** Takes away what `worker.use()` added. Returns whether there was anything. */
  restoreHandlers(before: object[][]): boolean {
    const changed = before.filter((handlers, index) => {
      const worker = this.workers[index] as MockWorker;
      worker.restoreHandlers();
      if (areSame(worker.listHandlers(), handlers)) return false;
      worker.resetHandlers();
      const initial = new Set(worker.listHandlers());
      worker.use(...handlers.filter((handler) => !initial.has(handler)));
      if (!areSame(worker.listHandlers(), handlers)) this.reloadCause = 'mocks';
      return true;
    });
    return changed.length > 0;
  }

  private noteRequest(method: string, url: unknown, readBody: () => unknown): void {
    const { story } = this;
    const address = navigator.serviceWorker.controller && story && URL.canParse(String(url), location.href);
    if (!address) return;
    const { host, pathname } = new URL(String(url), location.href);
    const path = `${host}${pathname}`.replace(/\/?$/, '/');

    if (READING_METHOD.test(method)) {
      this.disturbed ||= [...this.postedByRendering].some((posted) => path.startsWith(posted));
    } else if (method.toUpperCase() !== 'POST') {
      this.reloadCause = 'mocks';
    } else {
      const mayWrite = story.isActing() && !this.postedByRendering.has(path);
      void Promise.resolve(readBody()).then((body) => {
        const text = typeof body === 'string' ? body : '';
        if (GRAPHQL_QUERY.test(text)) return;
        if (mayWrite || /"query"\s*:\s*"/.test(text)) this.reloadCause = 'mocks';
        else story.posted.add(path);
      });
    }
  }
}

export const areSame = (a: readonly object[], b: readonly object[]): boolean =>
  a.length === b.length && a.every((item, index) => item === b[index]);

export const mocks = new Mocks();
