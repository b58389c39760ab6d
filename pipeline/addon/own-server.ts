/**
 * The dev server that `shoot` starts for itself. It serves the code of a production build, and sends no hot updates:
 * after a save the page loads afresh, as in any other run. To make that quick, the browser keeps each module, and an
 * import map sends it to another address for those that have changed.
 */
import type { ServerResponse } from 'node:http';
import path from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Plugin, ViteDevServer } from 'vite';
import type { Compiler } from 'webpack';
import { SAVE_PREFIX, type Save } from '../shared/addon-signals.ts';
import { messageOf } from '../shared/errors.ts';
import { SERVER_CACHE } from '../stories/dev-server.ts';

const NAME = 'story-context:own-server';
const VERSION = /[?&]story-context=\d+$/;
const CODE = /\.(?:[cm]?[jt]sx?|vue|svelte|json|css|s[ac]ss|less)$/;

const announce = (save: Save): void => void process.stdout.write(`\n${SAVE_PREFIX}${JSON.stringify(save)}\n`);

/** `shoot` holds the other end, so the server ends with it, even if that is killed. */
export const endWithParent = (): void => void process.stdin.once('close', () => process.exit()).resume();

export function viteOwnServer(): Plugin {
  const kept = new KeptModules();
  const askedFor = new Set<string>();
  const announceChange = async (file: string, isUsed: boolean): Promise<void> =>
    announce({ file, isUsed: isUsed || askedFor.has(path.basename(file)), error: await kept.compare() });
  return {
    name: NAME,
    enforce: 'post',
    // Its packages are bundled for production, which the user's own server must not get.
    config: () => ({ mode: 'production', cacheDir: path.resolve(SERVER_CACHE, 'vite') }),
    configureServer(server) {
      kept.server = server;
      for (const event of ['add', 'unlink'] as const)
        server.watcher.on(event, (file: string) => setImmediate(() => void announceChange(file, CODE.test(file))));
      server.middlewares.use((request, response, next) => {
        const url = (request.url = request.url?.replace(VERSION, '') ?? '');
        const { referer = '', 'sec-fetch-dest': destination } = request.headers;
        // An import map does not reach a script tag or a worker.
        if (destination === 'script' && !referer.includes('iframe.html')) kept.keep(url, response);
        next();
      });
      server.httpServer?.on('request', ({ url = '' }: { url?: string }) =>
        askedFor.add(path.posix.basename(url.replace(/\?.*/, ''))),
      );
    },
    async handleHotUpdate({ file, modules, read }) {
      await read(); // It waits for an editor that has only just emptied the file.
      await announceChange(file, modules.length > 0);
      return [];
    },
    transformIndexHtml: {
      order: 'post',
      async handler() {
        await kept.compare();
        const children = JSON.stringify({ imports: kept.addresses }).replaceAll('<', '\\u003c');
        return [{ tag: 'script', attrs: { type: 'importmap' }, children, injectTo: 'head-prepend' }];
      },
    },
  };
}

/** The modules that a browser has been told to keep. */
class KeptModules {
  server!: ViteDevServer;
  /** Of those that have changed since. */
  readonly addresses: Record<string, string> = {};
  private readonly etags = new Map<string, string | undefined>();
  private versions = 0;

  keep(url: string, response: ServerResponse): void {
    const end = response.end.bind(response) as (...args: unknown[]) => ServerResponse;
    response.end = (...args: unknown[]) => {
      const etag = response.getHeader('etag');
      if (
        !response.headersSent &&
        response.statusCode === 200 &&
        response.getHeader('cache-control') === 'no-cache' &&
        etag
      ) {
        response.setHeader('cache-control', 'max-age=31536000,immutable').setHeader('vary', 'sec-fetch-dest');
        this.note(url, String(etag));
      }
      return end(...args);
    };
  }

  /** Compiles what is out of date. Returns the first error in a module that is still imported. */
  async compare(): Promise<string | undefined> {
    const { server } = this;
    const failures = await Promise.all(
      [...this.etags.keys()].map(async (url) => {
        // As Vite's own middleware reads an address.
        const id = decodeURI(url)
          .replace(/^\/@id\//, '')
          .replace('__x00__', '\0')
          .replace(/([?&])import=?(?:&|$)/, '$1')
          .replace(/[?&]$/, '');
        try {
          this.note(url, (await server.transformRequest(id))?.etag);
          return [];
        } catch (error) {
          this.note(url, undefined);
          return [{ id, error }];
        }
      }),
    );
    for (const { id, error } of failures.flat()) {
      const module = await server.moduleGraph.getModuleByUrl(id).catch(() => undefined);
      if (module?.importers.size) return stripVTControlCharacters(messageOf(error));
    }
    return undefined;
  }

  private note(url: string, etag: string | undefined): void {
    if (this.etags.has(url) && this.etags.get(url) !== etag)
      this.addresses[url] = `${url}${url.includes('?') ? '&' : '?'}story-context=${++this.versions}`;
    this.etags.set(url, etag);
  }
}

/** Webpack serves whole bundles, so it only has to say when one is ready. */
export function webpackOwnServer(): { apply(compiler: Compiler): void } {
  return {
    apply: (compiler) =>
      compiler.hooks.done.tap(NAME, ({ compilation: { errors } }) => {
        const error = errors[0] && stripVTControlCharacters(errors[0].message);
        for (const file of compiler.modifiedFiles ?? []) announce({ file, isUsed: path.extname(file) !== '', error });
      }),
  };
}
