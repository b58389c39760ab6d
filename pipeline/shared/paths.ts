/** Comparisons of paths that hold on Windows too. Each takes the platform's `path`, so that tests can give it Windows'. */
import path, { type PlatformPath } from 'node:path';

/** Whether the file is the folder or lies below it. From one drive to another, a relative path is an absolute one. */
export function isWithin(folder: string, file: string, platform: PlatformPath = path): boolean {
  const relative = platform.relative(folder, file);
  return relative.split(platform.sep)[0] !== '..' && !platform.isAbsolute(relative);
}

/** One spelling for a file. A shell may say `c:\app` where Storybook's Vite builder says `C:/app`. */
export const canonicalPath = (file: string, platform: PlatformPath = path): string =>
  platform.resolve(file).replace(/^[a-z](?=:)/, (drive) => drive.toUpperCase());

/** The file that Vite means by `/@fs/home/app/a.js` or `/@fs/C:/app/a.js`. */
export const withoutFsPrefix = (id: string): string => id.replace(/^\/@fs(?:\/(?=[a-z]:)|(?=\/))/i, '');
