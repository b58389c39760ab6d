import { defineConfig } from '@playwright/test';
import { findSystemBrowser } from './pipeline/capture/browser/launch.ts';
import { viewports } from './story-context.config.ts';

export default defineConfig({
  forbidOnly: Boolean(process.env.CI),
  reporter: 'list',
  workers: 2,
  // Most tests build a Storybook and run the command on it.
  timeout: 600_000,
  expect: { timeout: 20_000 },
  use: {
    actionTimeout: 30_000,
    launchOptions: { executablePath: process.env.STORY_CONTEXT_BROWSER ?? findSystemBrowser() },
  },
  projects: [
    // It is one long file, which would otherwise leave a worker idle at the end.
    { name: 'matrix', testDir: 'tests/matrix' },
    { name: 'browser', testDir: 'tests/browser' },
    ...Object.entries(viewports).map(([name, use]) => ({ name: `example-${name}`, testDir: 'tests/example', use })),
  ],
});
