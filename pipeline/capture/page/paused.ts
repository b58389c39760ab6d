/** A request that the browser has paused for us, before it is sent or before its answer is used. */
import type { CDPSession } from 'playwright-core';
import { isRecord } from '../../shared/collections.ts';

/** The body is read decoded. */
const OF_TRANSFER = /^(?:content-encoding|content-length|transfer-encoding)$/i;
const QUERY = /^\s*(?:#.*\n\s*)*(?:query\b|fragment\b|\{)/;

export interface Reply {
  responseCode: number;
  responseHeaders: { name: string; value: string }[];
  /** In Base64. */
  body: string;
}

export interface Sent {
  method: string;
  url: string;
  postData?: string;
}

export interface Paused {
  requestId: string;
  request: Sent;
  resourceType: string;
  frameId: string;
  responseStatusCode?: number;
  responseHeaders?: Reply['responseHeaders'];
  responseErrorReason?: string;
}

export const isAnswered = ({ responseStatusCode, responseErrorReason }: Paused): boolean =>
  responseStatusCode !== undefined || responseErrorReason !== undefined;

const typeOf = ({ responseHeaders = [] }: Paused): string =>
  responseHeaders.find(({ name }) => /^content-type$/i.test(name))?.value ?? '';

export const isHtml = (paused: Paused): boolean => typeOf(paused).includes('html');

/** A stream has no body, as that may never end. */
export async function replyOf(session: CDPSession, paused: Paused): Promise<Reply> {
  const { requestId, responseStatusCode = 0, responseHeaders = [] } = paused;
  const isStream = /stream|ndjson/.test(typeOf(paused));
  const content = isStream
    ? undefined
    : await session.send('Fetch.getResponseBody', { requestId }).catch(() => undefined);
  return {
    responseCode: responseStatusCode,
    responseHeaders: responseHeaders.filter(({ name }) => !OF_TRANSFER.test(name)),
    body: content?.base64Encoded ? content.body : Buffer.from(content?.body ?? '').toString('base64'),
  };
}

/** A GraphQL query is sent as a POST, and only reads. A batch counts if all of it does. */
export function isQuery({ postData = '' }: Sent): boolean {
  try {
    const operations = [JSON.parse(postData) as unknown].flat();
    const reads = (one: unknown): boolean =>
      isRecord(one) &&
      typeof one.query === 'string' &&
      QUERY.test(one.query) &&
      !/\b(?:mutation|subscription)\b/.test(one.query);
    return operations.length > 0 && operations.every(reads);
  } catch {
    return false;
  }
}
