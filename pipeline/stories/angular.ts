/** Angular's Storybook starts only through a target of the workspace, which says how the app is compiled. */
import path from 'node:path';
import type { Settings } from '../config/schema.ts';
import { foldersUpFrom, readIfPresent } from '../shared/files.ts';
import { decode, parseJson } from '../shared/text-file.ts';

interface Target {
  builder?: string;
  executor?: string;
  options?: { configDir?: string };
}

interface AngularProject {
  name?: string;
  architect?: Record<string, Target>;
  targets?: Record<string, Target>;
}

export interface AngularTarget {
  /** The package whose command runs it, and that command. */
  tool: [name: string, command: string];
  workspace: string;
  /** Such as `shop:build-storybook`. */
  name: string;
}

const BUILDERS = { build: '@storybook/angular:build-storybook', dev: '@storybook/angular:start-storybook' };

function read<Content>(folder: string, name: string): Content | undefined {
  const file = path.join(folder, name);
  const bytes = readIfPresent(file);
  return bytes && (parseJson(file, decode(file, bytes)) as Content);
}

/** Undefined if no target builds this Storybook. */
export function findAngularTarget({ configDir }: Settings, command: keyof typeof BUILDERS): AngularTarget | undefined {
  const folders = foldersUpFrom(configDir);
  const targetsOf = (project: AngularProject, name: string, workspace: string): string[] =>
    Object.entries(project.architect ?? project.targets ?? {}).flatMap(([target, { builder, executor, options }]) => {
      const isOwn = path.resolve(workspace, options?.configDir ?? '.storybook') === configDir;
      return isOwn && (builder ?? executor) === BUILDERS[command] ? `${name}:${target}` : [];
    });

  for (const workspace of folders) {
    const { projects = {} } = read<{ projects?: Record<string, AngularProject> }>(workspace, 'angular.json') ?? {};
    const [ofCli] = Object.entries(projects).flatMap(([name, project]) => targetsOf(project, name, workspace));
    if (ofCli) return { tool: ['@angular/cli', 'ng'], workspace, name: ofCli };
    if (!readIfPresent(path.join(workspace, 'nx.json'))) continue;
    const [ofNx] = folders.flatMap((folder) => {
      const project = read<AngularProject>(folder, 'project.json');
      return project ? targetsOf(project, project.name ?? path.basename(folder), workspace) : [];
    });
    return ofNx ? { tool: ['nx', 'nx'], workspace, name: ofNx } : undefined;
  }
  return undefined;
}
