/** The HTTP below the SDK. Its own hides statuses and headers, follows redirects and has no time limit. */
import type { HttpClient } from '@crowdin/crowdin-api-client';
import axios from 'axios';
import { messageOf } from '../../shared/errors.ts';
import { isLoopback, type Credentials } from '../config/credentials.ts';

export class RequestFailure extends Error {
  constructor(
    message: string,
    /** Undefined if no usable reply came, in which case a write may or may not have happened. */
    readonly status?: number,
    readonly retryAfter?: number,
  ) {
    super(message);
  }

  get isPassing(): boolean {
    return this.status === undefined || this.status >= 500 || [408, 409, 429].includes(this.status);
  }
}

/** The SDK rewraps whatever is thrown, so each failure is also handed to `onFailure`. */
export function createTransport(
  { apiUrl, token }: Credentials,
  timeout: number,
  onFailure: (failure: RequestFailure) => void,
): HttpClient {
  const fail = (message: string, status?: number, retryAfter?: number): never => {
    const failure = new RequestFailure(message.replaceAll(token, '<token>'), status, retryAfter);
    onFailure(failure);
    throw failure;
  };

  async function send<T>(
    method: string,
    url: string,
    data: unknown,
    config?: { headers: Record<string, string> },
  ): Promise<T> {
    const {
      status,
      headers,
      data: body,
    } = await axios
      .request<unknown>({
        method,
        url,
        data,
        headers: config?.headers,
        maxRedirects: 0,
        maxBodyLength: Infinity,
        validateStatus: null,
        signal: AbortSignal.timeout(timeout),
        ...(isLoopback(apiUrl) && { proxy: false }),
      })
      .catch((error: unknown) =>
        fail(
          axios.isCancel(error) ? `no reply within ${timeout / 1000} s` : messageOf(error) || 'the connection failed',
        ),
      );

    if (status >= 300)
      return fail(`${status} ${reasonsIn(body).join('; ')}`.trim(), status, delayIn(headers['retry-after']));
    const mayBeEmpty = method === 'DELETE' || url.endsWith('/tags');
    return typeof body === 'object' || (mayBeEmpty && body === '') ? (body as T) : fail('the reply was not JSON');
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

/** Crowdin has three shapes of error, and each keeps its words under `message`. */
function reasonsIn(body: unknown): string[] {
  if (typeof body !== 'object' || body === null) return [];
  return Object.entries(body).flatMap(([key, value]) =>
    key === 'message' && typeof value === 'string' ? [value] : reasonsIn(value),
  );
}

function delayIn(retryAfter: unknown): number | undefined {
  if (typeof retryAfter !== 'string') return undefined;
  const delay = /^[\d.]+$/.test(retryAfter) ? Number(retryAfter) * 1000 : Date.parse(retryAfter) - Date.now();
  return Number.isNaN(delay) ? undefined : delay;
}
