import type { StoryList } from '../../output/format.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import type { StringFinder } from '../matching/string-finder.ts';
import type { Naming } from './names.ts';
import type { Permissions } from './permissions.ts';
import type { UploadLog } from './upload-log.ts';
import type { LocalState } from './local-state.ts';

/** All that an upload is planned from. */
export interface UploadState {
  local: LocalState;
  storyList: StoryList | undefined;
  /** The screenshots with our prefix, whoever uploaded them. */
  remote: RemoteScreenshot[];
  log: UploadLog;
  naming: Naming;
  finder: StringFinder;
  permissions: Permissions;
  /** Whether the run is for this story, given as `safeName` spells it. */
  isSelected: (story: string) => boolean;
  /** Whether the record of another Storybook in this repository has the screenshot. */
  isNeighbours: (screenshot: RemoteScreenshot) => boolean;
  limit?: number;
  tagsWithoutPosition: boolean;
}
