import { existsSync } from 'node:fs';
import path from 'node:path';

/** Other people's files (Crowdin's OpenAPI description, real catalogs) are not part of this repository. */
const folder = process.env.STORY_CONTEXT_SHARED;

export const sharedPath = (...parts) => path.join(folder ?? '', ...parts);

export function needsShared({ skip }) {
  if (!folder || !existsSync(folder))
    skip("STORY_CONTEXT_SHARED does not name a folder with Crowdin's OpenAPI files and the samples");
}
