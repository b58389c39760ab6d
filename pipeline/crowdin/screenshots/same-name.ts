/**
 * A screenshot that has the name of one of ours, but is not in our record, is one of two things. Either this Storybook
 * uploaded it, before the record was lost or from another machine, or another Storybook has an equal story id.
 * Crowdin stores no owner, so we go by what else it has.
 */
import { isFromTest, safeName } from '../../output/names.ts';
import type { RemoteScreenshot } from '../client/api.ts';
import type { UploadState } from './state.ts';
import { hasBox, stringsOf } from './tags.ts';
import type { LocalScreenshot } from './local-state.ts';

/** Screenshots that were created within this many milliseconds may come from one upload. */
const ONE_UPLOAD = 600_000;

export class SameNameScreenshots {
  /** The screenshots of stories that this Storybook does not have, and did not have. */
  private readonly strangers: RemoteScreenshot[];
  private readonly hasRecord: boolean;
  /** The stories that both we and Crowdin have. */
  private readonly shared: number;
  private readonly isFirstUpload: boolean;

  constructor(
    private readonly state: UploadState,
    due: LocalScreenshot[],
  ) {
    const { remote, log, naming, local, storyList } = state;
    const storyOf = ({ name }: { name: string }): string => naming.parse(name)?.story ?? '';
    const captured = new Set(local.slots.map(({ storyId }) => safeName(storyId)));
    const listed = storyList?.stories.map(({ id }) => safeName(id)) ?? [];
    const known = new Set([...listed, ...captured]);
    this.strangers = remote.filter((one) => !known.has(storyOf(one)) && !isFromTest(storyOf(one)) && !log.entryOf(one));
    this.hasRecord = remote.some((one) => log.entryOf(one));

    // After a lost record, Crowdin has most of our stories, or we have most of its. A second Storybook finds neither.
    const inCrowdin = new Set(remote.map(storyOf));
    const expected = new Set([...due.map(storyOf), ...listed.filter((story) => !captured.has(story))]);
    const onlyHere = [...expected].filter((story) => !inCrowdin.has(story)).length;
    const onlyThere = new Set(this.strangers.map(storyOf)).size;
    this.shared = [...known].filter((story) => inCrowdin.has(story)).length;
    this.isFirstUpload = !this.hasRecord && this.shared <= Math.min(onlyHere, onlyThere);
  }

  /** Whether there is reason to think that another Storybook uploaded it. */
  isForeign(remote: RemoteScreenshot): boolean {
    if (this.isFirstUpload || this.state.isNeighbours(remote)) return true;
    const cameWith = ({ createdAt }: RemoteScreenshot): boolean =>
      Math.abs(Date.parse(createdAt) - Date.parse(remote.createdAt)) <= ONE_UPLOAD;
    return this.hasRecord && this.strangers.some(cameWith);
  }

  /** One with no tag is what a killed upload leaves. Any other must share a string with the story. */
  mayBe(wanted: LocalScreenshot, remote: RemoteScreenshot): boolean {
    if (remote.tags.length === 0) return true;
    if (this.isForeign(remote)) return false;
    // A replacement that was cut short leaves only people's tags, without their boxes.
    if (!remote.tags.some(hasBox)) return true;
    // A story may also have changed all its keys, if the rest of Crowdin is plainly this Storybook's.
    if (!this.hasRecord && this.shared > 1 && this.strangers.length === 0) return true;
    const strings = stringsOf(wanted.possibleTags);
    return remote.tags.some(({ stringId }) => strings.has(stringId) || mayBeUnmatched(this.state, [wanted], stringId));
  }
}

/** Whether the string may be that of a message of these screenshots which found none. */
export const mayBeUnmatched = ({ finder }: UploadState, screenshots: LocalScreenshot[], stringId: number): boolean =>
  screenshots.some(({ unmatched }) => unmatched.some((message) => finder.mayHaveBeen(message, stringId)));
