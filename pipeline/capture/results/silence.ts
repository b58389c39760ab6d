/** Says why a run records nothing, which would otherwise look like success. */
import type { BuiltLibrary } from '../../addon/graph.ts';
import { LIBRARIES } from '../../libraries/libraries.ts';
import { foldersUpFrom, versionOfPackage } from '../../shared/files.ts';

const WORKING_VERSIONS = new Map(LIBRARIES.flatMap(({ packages }) => Object.entries(packages)));

const CHECKS = {
  story: 'Check that its stories use it, and that the preview does not mock it.',
  page: 'Check that its pages use it in the browser, and not only on the server.',
};

type Installed = Pick<BuiltLibrary, 'name' | 'version'>;

const describe = ({ name, version }: Installed): string =>
  `${name} ${version} (the versions that work are ${WORKING_VERSIONS.get(name)})`;

export const warningsOfUnpatched = (built: BuiltLibrary[]): string[] =>
  built
    .filter(({ isPatched }) => !isPatched)
    .map(
      (library) =>
        `The build has ${describe(library)}, but the addon could not hook it, so only its catalogs can name its messages. ` +
        'Unless only a dependency uses it, change to one of those versions, and not a minified copy.',
    );

/** @param built Undefined if the build does not say. What is installed above `folder` is named then. */
export function warningOfNoMessage(built: BuiltLibrary[] | undefined, folder: string, kind: 'story' | 'page'): string {
  const libraries = built ?? installedAbove(folder);
  const advice =
    libraries.length > 0
      ? `The project has ${libraries.map(describe).join(' and ')}. ${CHECKS[kind]}`
      : `Check that the source catalogs are listed in crowdin.yml or in the catalogs setting, and that the ${kind === 'page' ? 'app' : 'preview'} loads them and shows the source language.`;
  return `No ${kind} resolved any message, so there is no picture. ${advice}`;
}

const installedAbove = (folder: string): Installed[] =>
  [...WORKING_VERSIONS.keys()].flatMap((name) => {
    const version = foldersUpFrom(folder)
      .map((parent) => versionOfPackage(`${parent}/node_modules/${name}`))
      .find(Boolean);
    return version ? { name, version } : [];
  });
