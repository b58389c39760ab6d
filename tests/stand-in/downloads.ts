/** The host that screenshots' links lead to. */
import type { IncomingMessage, ServerResponse } from 'node:http';
import sharp from 'sharp';
import type { ProjectState } from './state.ts';

export async function serveDownload(
  state: ProjectState,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<void> {
  const { pathname, searchParams } = new URL(request.url ?? '', state.downloadUrl);
  const { download } = state.quirks;
  const screenshot = state.screenshots.get(parseInt(pathname.slice(1)));
  if (!screenshot || download === 'refusal' || searchParams.get('signature') !== 'valid')
    return void response.writeHead(403).end();
  if (download === 'redirect' && !searchParams.has('moved'))
    return void response.writeHead(302, { location: `${request.url}&moved` }).end();

  const { png, size } = screenshot;
  const copies = {
    'other bytes': () => sharp(png).ensureAlpha().png({ compressionLevel: 1 }).toBuffer(),
    jpeg: () => sharp(png).jpeg().toBuffer(),
    smaller: () =>
      sharp(png)
        .resize(Math.ceil(size.width / 4))
        .jpeg()
        .toBuffer(),
    redirect: () => png,
  };
  response.end(download ? await copies[download]() : png);
}
