import { chmodSync } from 'node:fs';
import { chromium } from '@playwright/test';
import { BROWSER_FLAGS, browserEnvironment } from '../../pipeline/capture/browser/launch.ts';

/** A browser on loopback that the command did not start. */
export const startBrowserServer = (launchOptions) =>
  chromium.launchServer({ ...launchOptions, args: BROWSER_FLAGS, env: browserEnvironment(), host: '127.0.0.1' });

/** Writes a shell script that runs `prelude` and then the real browser, and returns its path. */
export function wrapBrowser(project, launchOptions, file, prelude = '') {
  const browser = launchOptions.executablePath ?? chromium.executablePath();
  project.write({ [file]: `#!/bin/sh\n${prelude}\nexec '${browser}' "$@"` });
  chmodSync(project.path(file), 0o755);
  return project.path(file);
}
