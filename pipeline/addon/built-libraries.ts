import { toPosix } from '../shared/files.ts';
import type { BuiltLibrary } from './graph.ts';
import { isInstrumented } from './instrument.ts';
import { LIBRARIES, versionOfPackage } from './libraries.ts';

/** Which of the libraries that we know are among a build's modules, and whether their patches took. */
export function librariesIn(modules: { id: string; code: string }[]): BuiltLibrary[] {
  const packaged = modules.flatMap(({ id, code }) => {
    const [, folder = '', name] = /^\0?(.*node_modules\/((?:@[^/]+\/)?[^/]+))\//.exec(toPosix(id)) ?? [];
    return name ? { folder, name, code } : [];
  });
  return LIBRARIES.flatMap(({ packages, cores }) => {
    const [main] = Object.keys(packages).flatMap((name) => packaged.find((module) => module.name === name) ?? []);
    const isPatched = packaged.some(({ name, code }) => name === cores[0] && isInstrumented(code));
    return main
      ? { name: main.name, version: versionOfPackage(main.folder) ?? 'of an unknown version', isPatched }
      : [];
  });
}
