/** How a stage tells the command line what it is doing. The pipeline itself prints nothing. */
export interface Listener {
  step: (description: string) => void;
  progress: (done: number, total: number, detail: string) => void;
  /** One warning may come for many stories, and is shown once with all of them. */
  warn: (warning: string, storyId?: string) => void;
}
