/**
 * Which addresses of other origins one worker's exploring may read. A `GET /delete/7` behind a button must not leave,
 * so after an action only the story's own reads do. While it mounts, it may also repeat a read of any other story: a
 * library may have cached that answer in the page where the story was photographed.
 */
export class Reads {
  private isAfterAction = false;
  private readonly ofStory = new Set<string>();

  constructor(private readonly ofRun: Set<string>) {}

  beginStory(): void {
    this.ofStory.clear();
    this.isAfterAction = false;
  }

  setActing(isActing: boolean): void {
    this.isAfterAction = isActing;
  }

  /** The story has asked for it while it was photographed. */
  add(url: string): void {
    this.ofRun.add(url);
    this.ofStory.add(url);
  }

  allows(url: string): boolean {
    if (!this.isAfterAction && this.ofRun.has(url)) this.ofStory.add(url);
    return this.ofStory.has(url);
  }
}
