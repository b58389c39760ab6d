import type { LoaderContext } from 'webpack';
import { ModuleNamer } from './graph.ts';
import { withCounters } from './outline/counters.ts';
import { withProbes } from './outline/probes.ts';

const namer = new ModuleNamer();

export default function countersLoader(this: LoaderContext<object>, code: string, sourceMap?: string): void {
  const id = namer.idOf(this.resourcePath);
  const probed = withProbes(code, id) ?? code;
  this.callback(null, withCounters(probed, id) ?? probed, sourceMap);
}
