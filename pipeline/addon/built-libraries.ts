import { LIBRARIES } from '../libraries/libraries.ts';
import { toPosix, versionOfPackage } from '../shared/files.ts';
import { isAppCode, type BuiltLibrary, type GraphModule } from './graph.ts';
import { isInstrumented } from './instrument.ts';

/**
 * Which of the libraries that we know are among a build's modules, and whether their patches took.
 * @param graph The same modules, in the same order.
 */
export function librariesIn(modules: { id: string; code: string }[], graph: GraphModule[]): BuiltLibrary[] {
  const importedByApp = new Set(modules.flatMap(({ id }, index) => (isAppCode(id) && graph[index]?.imports) || []));
  const packaged = modules.flatMap(({ id, code }, index) => {
    const [, folder = '', name] = /^\0?(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(toPosix(id)) ?? [];
    return name ? { folder, name, code, isImported: importedByApp.has(index) } : [];
  });
  /** A dependency may bring a copy of its own. Those that the app imports are the ones that count. */
  const copiesOf = (name: string | undefined): (typeof packaged)[] => {
    const own = packaged.filter((module) => module.name === name);
    const copies = [...Map.groupBy(own, ({ folder }) => folder).values()];
    const imported = copies.filter((copy) => copy.some(({ isImported }) => isImported));
    return imported.length > 0 ? imported : copies;
  };

  return LIBRARIES.flatMap(({ packages, cores }) => {
    const files = Object.keys(packages).flatMap(copiesOf).flat();
    const [main] = files;
    if (!main) return [];
    return {
      name: main.name,
      version: versionOfPackage(main.folder) ?? 'of an unknown version',
      isPatched: copiesOf(cores[0]).some((copy) => copy.some(({ code }) => isInstrumented(code))),
      isImported: files.some(({ isImported }) => isImported),
    };
  });
}
