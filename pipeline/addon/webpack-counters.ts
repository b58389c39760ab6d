import { ModuleNamer } from './graph.ts';
import { withCounters } from './outline/counters.ts';

interface LoaderContext {
  resourcePath: string;
  callback(error: null, code: string, sourceMap: unknown): void;
}

const namer = new ModuleNamer();

export default function countersLoader(this: LoaderContext, code: string, sourceMap: unknown): void {
  this.callback(null, withCounters(code, namer.idOf(this.resourcePath)) ?? code, sourceMap);
}
