/** A stand-in for Crowdin on loopback. It shares no code with the product. */
import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveDownload } from './downloads.ts';
import { PROJECT_ID, Refusal, route, type Call, type Reply } from './routes.ts';
import { ProjectState, type Quirks } from './state.ts';

export const TOKEN = 'stand-in-secret-token';
const MAX_SIMULTANEOUS = 20;

/** `after` carries the request out first, so that only its reply is lost. `trickle` sends it over a few seconds. */
export interface Fault {
  answer: number | 'cut' | 'hang' | 'html' | 'trickle';
  after?: boolean;
  headers?: Record<string, string>;
}

const urlOf = (server: Server): string => `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

export class StandIn extends ProjectState {
  readonly log: (Call & { reply?: Reply })[] = [];
  /** The address and the headers of each request to the pictures' host. */
  readonly downloads: string[] = [];
  latency = 0;
  mostAtOnce = 0;
  faultFor: (call: Call) => Fault | undefined = () => undefined;
  private atOnce = 0;
  private readonly server = createServer((request, response) => {
    this.mostAtOnce = Math.max(this.mostAtOnce, ++this.atOnce);
    void this.serve(request, response).finally(() => this.atOnce--);
  });

  private readonly downloadServer = createServer((request, response) => {
    this.downloads.push([request.url, ...request.rawHeaders].join(' '));
    void serveDownload(this, request, response);
  });

  static async start(quirks: Quirks = {}): Promise<StandIn> {
    const standIn = new StandIn(quirks);
    for (const server of [standIn.server, standIn.downloadServer])
      await once(server.listen(0, '127.0.0.1'), 'listening');
    standIn.downloadUrl = urlOf(standIn.downloadServer);
    return standIn;
  }

  get url(): string {
    return urlOf(this.server);
  }

  /** An identity file. Its values beat every other source of credentials, so nothing else can be reached. */
  identity(basePath = '.'): string {
    return `project_id: ${PROJECT_ID}\napi_token: ${TOKEN}\nbase_url: ${this.url}\nbase_path: ${basePath}\n`;
  }

  /** The write requests since the last call. */
  takeWrites(): string[] {
    const writes = this.log.splice(0).filter(({ method }) => method !== 'GET');
    return writes.map(({ method, path }) => `${method} ${path.replace(/^\/projects\/\d+|\/\d+/g, '')}`);
  }

  /** Resolves once the requests that a killed client had already sent have been carried out. */
  async idle(): Promise<void> {
    do await sleep(50);
    while (this.atOnce > 0);
  }

  close(): void {
    for (const server of [this.server, this.downloadServer]) server.close().closeAllConnections();
  }

  private async serve(request: IncomingMessage, response: ServerResponse): Promise<void> {
    const bytes = await buffer(request).catch(() => undefined);
    if (!bytes) return; // The client was killed.
    const { pathname, searchParams: query } = new URL(request.url ?? '', this.url);
    const isJson = request.headers['content-type']?.includes('json') && bytes.length > 0;
    const call: StandIn['log'][number] = {
      method: request.method ?? '',
      path: pathname.replace(/^\/api\/v2/, ''),
      query,
      fileName: request.headers['crowdin-api-filename']?.toString(),
      body: isJson ? JSON.parse(bytes.toString()) : bytes.length > 0 ? bytes : undefined,
    };
    this.log.push(call);
    if (this.latency) await sleep(this.latency);

    const fault = this.faultFor(call);
    if (!fault || fault.after || fault.answer === 'trickle') call.reply = await this.answer(request, call);
    if (fault?.answer === 'trickle') return trickle(response, call.reply as Reply);
    if (fault?.answer === 'hang') return;
    if (fault?.answer === 'cut') return void request.socket.destroy();
    if (fault?.answer === 'html')
      return void response.writeHead(200, { 'content-type': 'text/html' }).end('<h1>Maintenance</h1>');
    const { status = 500, body } =
      (fault ? new Refusal(fault.answer, `Injected for ${request.headers.authorization}`).reply : call.reply) ?? {};
    response.writeHead(status, { 'content-type': 'application/json', ...fault?.headers }).end(JSON.stringify(body));
  }

  private async answer(request: IncomingMessage, call: Call): Promise<Reply> {
    try {
      if (request.headers.authorization !== `Bearer ${TOKEN}`) throw new Refusal(401, 'Unauthorized');
      if (this.atOnce > MAX_SIMULTANEOUS) throw new Refusal(429, 'Too Many Requests');
      if (!request.url?.startsWith('/api/v2/')) throw new Refusal(404, 'Not Found');
      return await route(this, call);
    } catch (error) {
      if (error instanceof Refusal) return error.reply;
      throw error;
    }
  }
}

async function trickle(response: ServerResponse, { status, body }: Reply): Promise<void> {
  response.writeHead(status, { 'content-type': 'application/json' });
  for (let drops = 0; drops < 60; drops++) {
    response.write(' ');
    await sleep(50);
  }
  response.end(JSON.stringify(body));
}
