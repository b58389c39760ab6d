/** The manager has a function of this name. */
export const PANEL_HOOK = '__STORY_CONTEXT_PANEL__';

/** It asks the manager for the panel's script. Another origin's manager cannot be asked. */
export const PANEL_SCRIPT = `<script>try { parent.${PANEL_HOOK}?.(window); } catch {}</script>`;
