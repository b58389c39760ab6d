import type { Plugin } from 'vite';
import { isAppCode, ModuleNamer } from './graph.ts';
import { withCounters } from './outline/counters.ts';

/** Runs after the compilers, when all that is left is JavaScript. */
export function viteCounters(): Plugin {
  const namer = new ModuleNamer();
  return {
    name: 'story-context:counters',
    apply: 'build',
    enforce: 'post',
    transform: {
      filter: { id: { exclude: /node_modules/ } },
      handler(code, id) {
        const counted = isAppCode(id) ? withCounters(code, namer.idOf(id)) : undefined;
        return counted === undefined ? undefined : { code: counted, map: null };
      },
    },
  };
}
