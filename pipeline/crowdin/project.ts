/** A project whose catalogs are listed in `crowdin.yml`, if it has one. */
import type { Settings } from '../config/schema.ts';
import { readProject, readProjectForCapture, type Project } from '../project.ts';
import type { Listener } from '../shared/listener.ts';
import { readCrowdinConfig, type CrowdinConfig } from './config/config.ts';

export type CrowdinProject = Project<CrowdinConfig>;

export const loadProject = (settings: Settings): Promise<CrowdinProject> => readProject(settings, readCrowdinConfig);

export const loadProjectForCapture = (settings: Settings, warn: Listener['warn']): Promise<Project> =>
  readProjectForCapture(settings, readCrowdinConfig, warn);
