/** The modules of a build: what each loads, and in which order they run. */
import type { GraphModule } from '../../addon/graph.ts';
import { reachable } from '../../shared/collections.ts';

const DATA = /\.(?:json|ya?ml|png|jpe?g|gif|webp|avif)$/;

/** A name that is the same wherever the packages lie. */
export const labelOf = ({ id }: GraphModule): string =>
  /^(?:\.\.)?\//.test(id) && !id.includes('node_modules/')
    ? id
        .replace(/^(?:\.\.\/)+/, '')
        .split('/')
        .slice(-3)
        .join('/')
    : id.replace(/.*node_modules\//, '');

/** What the bundler gave a module beyond its `import`s, as for `new URL()` or `require.context()`. */
export function unexplainedLinksOf(module: GraphModule): number[] {
  const { sources = [], imports = [] } = module.outline?.bindings ?? {};
  const explained = new Set([...sources, ...imports.map(([, source]) => source)]);
  return module.imports.filter((link) => !explained.has(link));
}

/** As a barrel file does, with `export { Button } from './Button'`. */
export const reexports = ({ outline }: GraphModule): boolean =>
  Boolean(outline?.bindings.exportsAllOf.length) ||
  (outline?.statements.length === 0 && outline.bindings.exports.length > 0) ||
  Boolean(outline?.bindings.imports.some(([local]) => local.startsWith('export ')));

/** Whether importing it does anything, or may. */
export const actsOnImport = ({ id, outline, isInert }: GraphModule): boolean =>
  outline ? outline.statements.some(({ isEffect }) => isEffect) : !isInert && !DATA.test(id);

/** The modules that run when `starts` are imported, in that order. */
export function runOrder(modules: GraphModule[], starts: number[], alreadyRun: ReadonlySet<number>): number[] {
  const order: number[] = [];
  const begun = new Set<number>();
  const run = (index: number): void => {
    const module = modules[index];
    if (!module || begun.has(index) || alreadyRun.has(index)) return;
    begun.add(index);
    [...(module.outline?.bindings.sources ?? []), ...unexplainedLinksOf(module)].forEach(run);
    order.push(index);
  };
  starts.forEach(run);
  return order;
}

/** All that `starts` can load, at once or later. */
export const loadableFrom = (modules: GraphModule[], starts: number[]): Set<number> =>
  reachable(starts, (index) => modules[index]?.imports ?? []);
