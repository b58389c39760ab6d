/** On its own, so that the addon can know it without loading the settings' libraries. */
export const DEFAULT_OUT = 'translations-context';
