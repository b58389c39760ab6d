/**
 * Notes what the app asks of its server and its user, and answers otherwise when exploring says so. This stands in
 * front of `fetch` and `XMLHttpRequest`, so it works alike with a mock service worker and with a real server.
 */
import type { Answer, Exchange, Questions, Variation } from '../protocol/index.ts';
import { spyOn } from '../shared/spy.ts';
import { hasList, jsonIn, makeUp, never, type Call } from './made-up-replies.ts';

/** A reply that the app has been given, or is waiting for. */
export interface Reply extends Exchange {
  answer?: Answer;
  /** What the page said just before the reply came. */
  textBefore?: string;
}

const READING_METHOD = /^(?:GET|HEAD|OPTIONS)$/;
const OPERATION = /"query"\s*:\s*"(?:\\n|\s)*(query|mutation|\{)\s*(\w*)/;
/** A number, a hash or a UUID. `v2` is a word. */
const ID = /(?<=\/)(?:\d+|[^/]*\d[^/]*\d[^/]*\d[^/]*)(?=\/|$)/g;
/** Code, pictures and catalogs are no data. Without its catalog, an app would show keys. */
const ASSET =
  /\.(?:m?js|css|wasm|svg|png|jpe?g|gif|webp|woff2?|po)$|\/(?:locales?|i18n|l10n|translations?|lang)\/|\/[a-z]{2}(?:[-_]\w{2})?(?:\/[^/]+)?\.json$/i;

class Answers {
  /** The page may have kept a made-up reply, in a cache or anywhere else. */
  hasMadeUp = false;
  /** No further reply to `fetch` reaches the app in this page. */
  holdsReplies = false;
  private silence = Promise.withResolvers<void>();
  private isActing = false;
  private replies: Reply[] = [];
  private asksToConfirm = false;
  private confirms = false;
  private hasConfirmed = false;
  private readonly rules = new Map<string, Answer>();
  /** The targets that the page has asked for by itself. A POST among them is taken for a read, as a search is. */
  private readonly reads = new Set<string>();

  /** Call it after all else that watches requests, which must not see one that is answered here. */
  install(): void {
    this.standBeforeFetch();
    this.standBeforeXhr();
    window.confirm = () => {
      this.asksToConfirm = true;
      this.hasConfirmed ||= this.confirms;
      return this.confirms;
    };
  }

  /** For a new render of a story, in which no earlier variation holds. */
  begin(variation?: Variation): void {
    this.silence = Promise.withResolvers();
    this.rules.clear();
    this.reads.clear();
    this.vary(variation);
    this.isActing = this.hasConfirmed = false;
  }

  /** For the next action. A made-up answer holds from then on, as the app may try again. */
  vary({ reply, confirms }: Variation = {}): void {
    if (reply) this.rules.set(reply.target, reply.answer);
    this.confirms = confirms ?? false;
    this.replies = [];
    this.asksToConfirm = false;
    this.isActing = true;
  }

  /** Resolves once a request of this render is left unanswered. */
  get silenced(): Promise<void> {
    return this.silence.promise;
  }

  /** Since the latest action began. */
  get questions(): Questions {
    const byTarget = new Map(this.replies.map((reply) => [reply.target, reply]));
    const exchanges = [...byTarget.values()].map(({ target, isWrite, isOk, hasList }) => ({
      target,
      isWrite,
      isOk,
      hasList,
    }));
    // Requests that are sent together have no fixed order.
    return { exchanges: exchanges.sort((a, b) => (a.target < b.target ? -1 : 1)), asksToConfirm: this.asksToConfirm };
  }

  /** Whether a request of the same time has been given a made-up answer. */
  get hasAnswered(): boolean {
    return this.replies.some(({ answer }) => answer);
  }

  /** Whether the app has looked for data in a read that we have let succeed. It found none, as no server would have it. */
  get lacksData(): boolean {
    return this.replies.some(
      ({ answer, isWrite, hasList }) => answer === 'success' && !isWrite && hasList !== undefined,
    );
  }

  /** Of the same time, the write or the made-up reply. Undefined if there were several that differ. */
  get decisive(): Reply | undefined {
    const replies = this.replies.filter(({ answer, isWrite }) => answer ?? isWrite);
    const kinds = new Set(replies.map(({ target, isOk }) => `${target.replace(/ .*/, '')} ${isOk}`));
    return kinds.size === 1 ? replies.at(-1) : undefined;
  }

  private note(method: string, address: unknown, body: unknown): Reply | undefined {
    const url = URL.parse(String(address), location.href);
    if (!url?.protocol.startsWith('http') || ASSET.test(url.pathname)) return undefined;
    const [, kind, name] =
      OPERATION.exec(typeof body === 'string' ? body : (url.searchParams.get('query') ?? '')) ?? [];
    const verb = method.toUpperCase();
    const target = [verb, url.pathname.replace(ID, '*'), name].filter(Boolean).join(' ');
    if (!this.isActing && /^(?:GET|POST)$/.test(verb)) this.reads.add(target);
    // What someone had to confirm is a write even as a GET, and nothing else would stop that.
    const isConfirmed = this.hasConfirmed && !this.reads.has(target);
    const isWrite = isConfirmed || (kind ? kind === 'mutation' : !READING_METHOD.test(verb) && !this.reads.has(target));
    const reply = { target, isWrite, answer: this.rules.get(target) ?? (isConfirmed ? 'success' : undefined) } as const;
    this.replies.push(reply);
    this.hasMadeUp ||= reply.answer !== undefined;
    if (reply.answer === 'silence') this.silence.resolve();
    return reply;
  }

  private end(reply: Reply, isOk: boolean): void {
    reply.isOk = isOk;
    if (this.isActing || reply.answer) reply.textBefore = document.body.textContent;
  }

  private standBeforeFetch(): void {
    const realFetch = fetch;
    const replyOf = new WeakMap<object, Reply>();
    window.fetch = async (input, init) => {
      const request = input instanceof Request ? input : undefined;
      const reply = this.note(init?.method ?? request?.method ?? 'GET', request?.url ?? input, init?.body);
      if (!reply) return realFetch(input, init);
      const call: Call = {
        url: new URL(request?.url ?? (input as string), location.href).href,
        readBody: () => new Response(init?.body ?? request?.body).text(),
        send: () => realFetch(input, init),
      };
      let response: Response | undefined;
      try {
        response = await (reply.answer ? makeUp(reply.answer, call) : call.send());
        replyOf.set(response, reply);
        return response;
      } finally {
        if (this.holdsReplies) await never;
        this.end(reply, response?.ok ?? false);
      }
    };
    for (const method of ['json', 'text'] as const)
      spyOn(Response.prototype, method, (response, _args, body) => {
        const reply = replyOf.get(response as object);
        if (reply) (body as Promise<unknown>).then((data) => noteData(reply, data)).catch(() => undefined);
      });
  }

  private standBeforeXhr(): void {
    const realFetch = fetch;
    const { prototype } = XMLHttpRequest;
    const opened = new WeakMap<object, { args: unknown[]; headers: [string, string][] }>();
    spyOn(prototype, 'open', (xhr, args) => opened.set(xhr as object, { args, headers: [] }));
    spyOn(prototype, 'setRequestHeader', (xhr, header) =>
      opened.get(xhr as object)?.headers.push(header as [string, string]),
    );

    const send = Reflect.get(prototype, 'send');
    const sendOrAnswer = (xhr: XMLHttpRequest, body: XMLHttpRequestBodyInit | null = null): void => {
      const { args: [method, url, isAsync = true] = [], headers } = opened.get(xhr) ?? {};
      const reply = isAsync ? this.note(String(method), url, body) : undefined;
      const onChange = (): void => {
        if (!reply || xhr.readyState !== xhr.DONE) return;
        this.end(reply, xhr.status >= 200 && xhr.status < 300);
        if (/^(?:json|text|)$/.test(xhr.responseType)) noteData(reply, xhr.response);
      };
      xhr.addEventListener('readystatechange', onChange);
      if (!reply?.answer) return send.call(xhr, body);

      const credentials = xhr.withCredentials ? 'include' : 'same-origin';
      const call: Call = {
        url: String(url),
        readBody: () => new Response(body).text(),
        send: () => realFetch(String(url), { method: String(method), headers, body, credentials }),
      };
      // It reads the reply from a blob, which gives it all its events and its kind of response.
      const read = async (response: Response): Promise<void> => {
        const { status, statusText } = response;
        xhr.open('GET', URL.createObjectURL(await response.blob()));
        for (const [name, value] of Object.entries({ status, statusText }))
          Object.defineProperty(xhr, name, { value, configurable: true });
        send.call(xhr);
      };
      makeUp(reply.answer, call).then(read, () => send.call(xhr, body));
    };
    prototype.send = function (body): void {
      sendOrAnswer(this, body as XMLHttpRequestBodyInit);
    };
  }
}

function noteData(reply: Reply, data: unknown): void {
  reply.hasList = hasList(typeof data === 'string' ? jsonIn(data) : data);
}

export const answers = new Answers();
