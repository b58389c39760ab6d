import axios, { type AxiosRequestConfig, type AxiosResponse } from 'axios';
import { messageOf } from '../../shared/errors.ts';
import { isLoopback } from './credentials.ts';

const MAX_REPLY_BYTES = 200 * 1024 * 1024;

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

/** Resolves with any status. However long it takes, it gives up only when nothing moves for `maxSilence`. */
export async function request<Body>(
  config: AxiosRequestConfig & { url: string },
  maxSilence: number,
): Promise<AxiosResponse<Body>> {
  const silence = new AbortController();
  const timer = setTimeout(() => silence.abort(), maxSilence);
  const onProgress = (): void => void timer.refresh();
  try {
    return await axios.request<Body>({
      maxRedirects: 0,
      maxBodyLength: Infinity,
      maxContentLength: MAX_REPLY_BYTES,
      validateStatus: null,
      signal: silence.signal,
      onDownloadProgress: onProgress,
      ...(Buffer.isBuffer(config.data) && { onUploadProgress: onProgress }),
      ...(isLoopback(config.url) && { proxy: false }),
      ...config,
    });
  } catch (error) {
    const cause = axios.isCancel(error) ? `no reply for ${maxSilence / 1000} s` : messageOf(error);
    throw new RequestFailure(cause || 'the connection failed');
  } finally {
    clearTimeout(timer);
  }
}
