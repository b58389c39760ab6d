/** What passes between the panel in Storybook's manager and its script in the preview. */

export interface PanelRow {
  /** Names the row to `Inspector.light`. */
  id: string;
  /** Absent for text that came from no message. */
  message?: { namespace: string; key: string; source: string; isMissing: boolean };
  text: string;
  status: 'visible' | 'attribute' | 'hidden' | 'doubt';
  /** The attribute that holds it, or why it is in doubt. */
  note?: string;
}

export interface Inspector {
  /** Reports the story's texts, now and whenever they change. Returns how to stop. */
  watch(listener: (rows: PanelRow[]) => void): () => void;
  /** Lights up one row's text, or none. */
  light(id: string | undefined): void;
  scrollTo(id: string): void;
}

export interface InspectedWindow extends Window {
  __STORY_CONTEXT_INSPECTOR__?: Inspector;
}
