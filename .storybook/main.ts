import type { StorybookConfig } from '@storybook/react-vite';

export default {
  stories: ['../example/**/*.stories.tsx'],
  addons: ['storybook-translation-context'],
  framework: { name: '@storybook/react-vite', options: { builder: { viteConfigPath: 'example/vite.config.ts' } } },
  core: { disableTelemetry: true },
} satisfies StorybookConfig;
