import type { Plugin } from 'vite';
import { isAppCode, ModuleNamer } from './graph.ts';
import { withCounters } from './outline/counters.ts';
import { withProbes } from './outline/probes.ts';

/** Runs after the compilers, when all that is left is JavaScript. */
export function viteCounters(): Plugin {
  let isBuild = false;
  const namer = new ModuleNamer();
  return {
    name: 'story-context:counters',
    enforce: 'post',
    configResolved: ({ command }) => void (isBuild = command === 'build'),
    transform: {
      filter: { id: { exclude: /node_modules/ } },
      handler(code, id) {
        if (!isAppCode(id)) return undefined;
        const probed = withProbes(code, namer.idOf(id)) ?? code;
        // Only a build says what its stories are made of.
        const counted = (isBuild && withCounters(probed, namer.idOf(id))) || probed;
        return counted === code ? undefined : { code: counted, map: null };
      },
    },
  };
}
