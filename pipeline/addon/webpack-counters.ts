import { ModuleNamer } from './graph.ts';
import { withCounters } from './outline/counters.ts';
import { withProbes } from './outline/probes.ts';

interface LoaderContext {
  resourcePath: string;
  callback(error: null, code: string, sourceMap: unknown): void;
}

const namer = new ModuleNamer();

export default function countersLoader(this: LoaderContext, code: string, sourceMap: unknown): void {
  const id = namer.idOf(this.resourcePath);
  const probed = withProbes(code, id) ?? code;
  this.callback(null, withCounters(probed, id) ?? probed, sourceMap);
}
