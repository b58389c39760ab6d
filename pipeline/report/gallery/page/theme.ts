const KEY = 'story-context theme';
const { style } = document.documentElement;

/** A sandboxed page, as some CI servers show an artifact in, may not store anything. */
function withStorage(use: (storage: Storage) => void): void {
  try {
    use(localStorage);
  } catch {
    // The theme then lasts until the page is left.
  }
}

export const restoreTheme = (): void => withStorage((storage) => (style.colorScheme = storage.getItem(KEY) ?? ''));

export function switchTheme(): void {
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
  withStorage((storage) => storage.setItem(KEY, style.colorScheme));
}
