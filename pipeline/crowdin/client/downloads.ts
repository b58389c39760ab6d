/** A screenshot's link is signed and leads to another host. Nothing here knows the token, so it cannot go there. */
import { isLoopback } from './credentials.ts';
import { request, RequestFailure } from './http.ts';

const MAX_REDIRECTS = 3;

export async function download(link: string, apiUrl: string, maxSilence: number, redirects = 0): Promise<Buffer> {
  // Only an API on this machine may send us to this machine.
  const isAllowed = URL.canParse(link) && (isLoopback(link) ? isLoopback(apiUrl) : link.startsWith('https:'));
  if (!isAllowed) throw new RequestFailure('its link is not an https address', 400);
  const { status, headers, data } = await request<Buffer>({ url: link, responseType: 'arraybuffer' }, maxSilence);
  if (status === 200) return data;
  const location: unknown = headers.location;
  if (typeof location === 'string' && URL.canParse(location, link) && redirects < MAX_REDIRECTS)
    return download(new URL(location, link).href, apiUrl, maxSilence, redirects + 1);
  throw new RequestFailure(`${new URL(link).host} answered ${status}`, status);
}
