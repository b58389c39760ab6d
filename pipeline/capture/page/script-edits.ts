/** Puts our hooks into an app's scripts on their way to the browser, so that its build needs no plugin. */
import type { CDPSession, Page } from 'playwright-core';
import { editServed, withRecorders } from '../../addon/instrument.ts';
import { hashOf } from '../../shared/hash.ts';
import { isAnswered, isHtml, replyOf, type Paused, type Reply } from './paused.ts';

const INLINE_SCRIPT = /(?<=<script(?![^>]*json)[^>]*>)[^]*?(?=<\/script>)/gi;
const INTEGRITY = /(<(?:script|link)\b[^>]*?\s)integrity(?=\s*=)/gi;

/** An edited script no longer has its hash. Webpack's loader sets that as a property, and Vite's as an attribute. */
const IGNORE_INTEGRITY = `for (const { prototype } of [HTMLScriptElement, HTMLLinkElement]) {
  Object.defineProperty(prototype, 'integrity', { configurable: true, get: () => '', set() {} });
  prototype.setAttribute = function (name, value) { if (name !== 'integrity') Element.prototype.setAttribute.call(this, name, value); };
}`;

type Edit = (code: string) => string;

/** For each edit, by their hash, the scripts that it has changed. Parsing a bundle takes about a second. */
const changedBy = new WeakMap<Edit, Map<string, string>>();

const withoutIntegrity = (html: string): string =>
  html.replace(INTEGRITY, '$1data-integrity').replace(/(?<=type="?importmap[^<]*)"integrity"(?=\s*:)/g, '"_integrity"');

/** It takes the script at an address to stay the same for as long as it lives. */
export class ScriptEdits {
  /** By address. Null for a script that needs no edit. */
  private readonly scripts = new Map<string, Reply | null>();

  constructor(private readonly edit: Edit = withRecorders) {}

  async attach(page: Page): Promise<void> {
    const session = await page.context().newCDPSession(page);
    session.on('Fetch.requestPaused', (paused) => {
      const { requestId } = paused;
      // The request may have gone. If not, it must not be left waiting.
      this.handle(session, paused).catch(() =>
        session.send('Fetch.continueRequest', { requestId }).catch(() => undefined),
      );
    });
    await session.send('Fetch.enable', { patterns: [{ resourceType: 'Script' }, { resourceType: 'Document' }] });
    await page.addInitScript(IGNORE_INTEGRITY);
  }

  private readonly editScript = (script: string): string => {
    const hash = hashOf(script);
    const changed = changedBy.get(this.edit) ?? new Map<string, string>();
    const result = changed.get(hash) ?? editServed(script, this.edit);
    if (result !== script) changedBy.set(this.edit, changed.set(hash, result));
    return result;
  };

  private readonly editHtml = (html: string): string => withoutIntegrity(html).replace(INLINE_SCRIPT, this.editScript);

  private async handle(session: CDPSession, paused: Paused): Promise<unknown> {
    const { requestId, request, resourceType } = paused;
    const isScript = resourceType === 'Script';
    let reply = isScript ? this.scripts.get(request.url) : undefined;
    if (paused.responseStatusCode === 200 && (isScript || isHtml(paused))) {
      const original = await replyOf(session, paused);
      const changed = withEdit(original, isScript ? this.editScript : this.editHtml);
      reply = isScript && changed ? keptForTheRun(changed) : changed;
      // A page that leaves meanwhile takes the body with it, which says nothing of the script.
      if (isScript && original.body) this.scripts.set(request.url, reply);
    }
    if (reply) return session.send('Fetch.fulfillRequest', { requestId, ...reply });
    const isUnknown = reply === undefined && !isAnswered(paused);
    return session.send('Fetch.continueRequest', { requestId, ...(isUnknown && { interceptResponse: true }) });
  }
}

/** Null if the edit changes nothing. */
function withEdit(reply: Reply, edit: (text: string) => string): Reply | null {
  const text = Buffer.from(reply.body, 'base64').toString();
  const result = edit(text);
  return result === text ? null : { ...reply, body: Buffer.from(result).toString('base64') };
}

/** The page's process then keeps the script, and its compiled code, from one load to the next. */
function keptForTheRun(reply: Reply): Reply {
  const others = reply.responseHeaders.filter(({ name }) => !/^(?:cache-control|pragma|expires)$/i.test(name));
  return { ...reply, responseHeaders: [...others, { name: 'cache-control', value: 'max-age=86400' }] };
}
