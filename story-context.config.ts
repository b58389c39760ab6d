import { defineConfig } from './index.ts';

export const viewports = {
  desktop: { viewport: { width: 1280, height: 800 } },
  mobile: { viewport: { width: 375, height: 667 } },
};

export default defineConfig({
  viewports,
  report: { ignoreText: ['Tidewater'] },
});
