/**
 * Mocks are often written for the address that an app uses in development, such as localhost:3000 or Storybook's own
 * port. A built Storybook asks its own origin instead, and so would show a spinner where its author sees data.
 */
import { memoized } from '../protocol/index.ts';
import { host } from '../shared/host.ts';
import type { MockResult, MockRequest, RequestHandler } from './types.ts';

const LOCAL_ORIGIN = /\bhttps?:\/\/(?:localhost|127\.0\.0\.1|\[::1\])(?::\d+)?(?=[/)]|$)/;

const isServed = memoized((path: string) => host.isServed(path));

/** Shows the request to each handler for localhost as if it had been sent there. Nothing is sent anywhere. */
export async function askLocalhostMocks(call: MockRequest, handlers: RequestHandler[]): Promise<MockResult> {
  const { origin, pathname, search } = new URL(call.request.url);
  if (origin !== location.origin || call.request.bodyUsed) return null;
  const sentTo = memoized((local: string) => readdressed(call.request, local + pathname + search));

  for (const handler of handlers) {
    const local = LOCAL_ORIGIN.exec(handler.info.header)?.[0];
    if (!local || local === origin) continue;
    const toLocalhost = { ...call, request: await sentTo(local) };
    if (!(await handler.test(toLocalhost))) continue;
    // A handler for all of an API's paths must not take the Storybook's own files.
    if (await isServed(pathname)) return null;
    const answer = await handler.run(toLocalhost);
    if (answer?.response) return answer;
  }
  return null;
}

async function readdressed(request: Request, url: string): Promise<Request> {
  const { method, headers, credentials, signal } = request;
  return new Request(url, {
    method,
    headers,
    credentials,
    signal,
    body: request.body && (await request.clone().blob()),
  });
}
