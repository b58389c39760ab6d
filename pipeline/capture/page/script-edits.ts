/** Puts our hooks into an app's scripts on their way to the browser, so that its build needs no plugin. */
import type { CDPSession } from 'playwright-core';
import { instrumentServed } from '../../addon/instrument.ts';
import { hashOf } from '../../shared/hash.ts';
import { replyOf, type Reply } from './replay.ts';

const INLINE_SCRIPT = /(?<=<script(?![^>]*json)[^>]*>)[^]*?(?=<\/script>)/gi;
const INTEGRITY = /(<(?:script|link)\b[^>]*?\s)integrity(?=\s*=)/gi;
/** The page's process then keeps the script, and its compiled code, from one load to the next. */
const FOR_THE_RUN = { name: 'cache-control', value: 'max-age=86400' };

/** An edited script no longer has its hash. Webpack's loader sets that as a property, and Vite's as an attribute. */
export const IGNORE_INTEGRITY = `for (const { prototype } of [HTMLScriptElement, HTMLLinkElement]) {
  Object.defineProperty(prototype, 'integrity', { configurable: true, get: () => '', set() {} });
  prototype.setAttribute = function (name, value) { if (name !== 'integrity') Element.prototype.setAttribute.call(this, name, value); };
}`;

/** By the hash of a script that holds a library. Parsing a bundle takes about a second. */
const edited = new Map<string, string>();

function editScript(script: string): string {
  const hash = hashOf(script);
  const result = edited.get(hash) ?? instrumentServed(script);
  if (result !== script) edited.set(hash, result);
  return result;
}

const editHtml = (html: string): string =>
  html
    .replace(INTEGRITY, '$1data-integrity')
    .replace(/(?<=type="?importmap[^<]*)"integrity"(?=\s*:)/g, '"_integrity"')
    .replace(INLINE_SCRIPT, editScript);

/** It takes the script at an address to stay the same for as long as it lives. */
export class ScriptEdits {
  /** By address. Null for a script that needs no edit. */
  private readonly scripts = new Map<string, Reply | null>();

  async attach(session: CDPSession): Promise<void> {
    session.on('Fetch.requestPaused', (event) => {
      const { requestId, request, resourceType, responseStatusCode, responseErrorReason, responseHeaders } = event;
      const isScript = resourceType === 'Script';
      const handle = async (): Promise<unknown> => {
        const isAnswered = responseStatusCode !== undefined || responseErrorReason !== undefined;
        const known = isScript ? this.scripts.get(request.url) : undefined;
        if (!isAnswered && known) return session.send('Fetch.fulfillRequest', { requestId, ...known });
        if (!isAnswered)
          return session.send('Fetch.continueRequest', { requestId, interceptResponse: known === undefined });

        const isHtml = responseHeaders?.some(
          ({ name, value }) => /^content-type$/i.test(name) && value.includes('html'),
        );
        const reply = responseStatusCode === 200 && (isScript || isHtml) ? await replyOf(session, event) : undefined;
        const text = Buffer.from(reply?.body ?? '', 'base64').toString('utf8');
        const result = isScript ? editScript(text) : editHtml(text);
        const headers = (reply?.responseHeaders ?? []).filter(
          ({ name }) => !isScript || !/^(?:cache-control|pragma|expires)$/i.test(name),
        );
        const changed =
          reply && result !== text
            ? {
                ...reply,
                responseHeaders: isScript ? [...headers, FOR_THE_RUN] : headers,
                body: Buffer.from(result).toString('base64'),
              }
            : null;
        if (reply && isScript) this.scripts.set(request.url, changed);
        return changed
          ? session.send('Fetch.fulfillRequest', { requestId, ...changed })
          : session.send('Fetch.continueRequest', { requestId });
      };
      // The request may have gone. If not, it must not be left waiting.
      handle().catch(() => session.send('Fetch.continueRequest', { requestId }).catch(() => undefined));
    });
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Script' }, { resourceType: 'Document' }] });
  }
}
