/** The manager has a function of this name while the panel is open. */
export const PANEL_HOOK = '__STORY_CONTEXT_PANEL__';

/** All that a preview does for the panel while that is closed. Another origin's manager cannot be asked. */
export const PANEL_SCRIPT = `<script>try { parent.${PANEL_HOOK}?.(window); } catch {}</script>`;
