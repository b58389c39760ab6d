/** The HTTP below the SDK. Its own hides statuses and headers, follows redirects and has no time limit. */
import type { HttpClient } from '@crowdin/crowdin-api-client';
import { isRecord } from '../../shared/collections.ts';
import { request, RequestFailure } from './http.ts';

/** A web page where JSON was due. */
export class ForeignReply extends RequestFailure {}

/** The SDK rewraps whatever is thrown, so each failure is also handed to `onFailure`. */
export function createTransport(
  token: string,
  maxSilence: number,
  onFailure: (failure: RequestFailure) => void,
): HttpClient {
  const fail = (failure: RequestFailure): never => {
    failure.message = failure.message.replaceAll(token, '<token>');
    onFailure(failure);
    throw failure;
  };

  async function send<T>(
    method: string,
    url: string,
    data: unknown,
    config?: { headers: Record<string, string> },
  ): Promise<T> {
    const reply = await request<unknown>({ method, url, data, headers: config?.headers }, maxSilence).catch(fail);
    const { status, headers, data: body } = reply;
    if (status >= 300)
      return fail(
        new RequestFailure(`${status} ${reasonsIn(body).join('; ')}`.trim(), status, delayIn(headers['retry-after'])),
      );
    const mayBeEmpty = method === 'DELETE' || url.endsWith('/tags');
    if (typeof body === 'object' || (mayBeEmpty && body === '')) return body as T;
    return fail(
      new ForeignReply(
        `${new URL(url).host} answered with a web page instead of JSON, as a proxy or a sign-in page does`,
      ),
    );
  }

  return {
    get: (url, config) => send('GET', url, undefined, config),
    head: (url, config) => send('HEAD', url, undefined, config),
    delete: (url, config) => send('DELETE', url, undefined, config),
    post: (url, data, config) => send('POST', url, data, config),
    put: (url, data, config) => send('PUT', url, data, config),
    patch: (url, data, config) => send('PATCH', url, data, config),
  };
}

/** Crowdin has three shapes of error. Each keeps its words under `message`, and the field that they are about under `key`. */
function reasonsIn(body: unknown): string[] {
  if (typeof body !== 'object' || body === null) return [];
  const field = isRecord(body) && (typeof body.key === 'string' || typeof body.key === 'number') ? `${body.key}: ` : '';
  return Object.entries(body)
    .flatMap(([key, value]) => (key === 'message' && typeof value === 'string' ? [value] : reasonsIn(value)))
    .map((reason) => field + reason);
}

function delayIn(retryAfter: unknown): number | undefined {
  if (typeof retryAfter !== 'string') return undefined;
  const delay = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return Number.isNaN(delay) ? undefined : delay;
}
