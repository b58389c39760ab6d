import type { Plugin } from 'vite';
import { CAMERA_COOKIE } from './graph.ts';

const SOURCE_MAP = '\n//# sourceMappingURL=data:';

/** Three quarters of what a dev server sends are source maps, which the pages of `shoot` never read. */
export function viteLeanScripts(): Plugin {
  return {
    name: 'story-context:lean-scripts',
    configureServer({ middlewares }) {
      middlewares.use((request, response, next) => {
        if (request.headers.cookie?.includes(`${CAMERA_COOKIE}=`)) {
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
