import path from 'node:path';
import type { Plugin } from 'vite';
import { DEFAULT_OUT } from '../config/default-out.ts';
import { CAPTURE_COOKIE } from '../shared/addon-signals.ts';

const SOURCE_MAP = '\n//# sourceMappingURL=data:';

/** Makes a dev server a good source for `shoot`. */
export function viteDevServer(): Plugin {
  const out = path.resolve(DEFAULT_OUT) + path.sep;
  return {
    name: 'story-context:dev-server',
    // Writing the gallery would reload every open page, and with Tailwind so would each capture.
    config: ({ server }) =>
      server?.watch === null
        ? undefined
        : { server: { watch: { ignored: [(file) => path.resolve(file).startsWith(out)] } } },
    // Three quarters of what it sends are source maps, which the pages of `shoot` never read.
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (request.headers.cookie?.includes(`${CAPTURE_COOKIE}=`)) {
          const end = response.end.bind(response) as (...args: unknown[]) => typeof response;
          response.end = (body?: unknown, ...rest: unknown[]) =>
            end(
              typeof body === 'string' && !response.hasHeader('content-length') ? withoutSourceMap(body) : body,
              ...rest,
            );
        }
        next();
      });
    },
  };
}

function withoutSourceMap(script: string): string {
  const lastLine = script.lastIndexOf('\n');
  return script.startsWith(SOURCE_MAP, lastLine) ? script.slice(0, lastLine) : script;
}
