/** How a stage tells the command line what it is doing. The pipeline itself prints nothing. */
export interface Listener {
  step: (description: string) => void;
  progress: (done: number, total: number, detail: string) => void;
  /** A warning is shown once, with all its stories. Of many warnings of one `kind`, the terminal shows only a few. */
  warn: (warning: string, about?: { storyId?: string; kind?: string }) => void;
}
