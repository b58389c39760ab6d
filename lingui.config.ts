import { defineConfig } from '@lingui/conf';
import { formatter } from '@lingui/format-po';

export default defineConfig({
  sourceLocale: 'en',
  locales: ['en', 'de'],
  catalogs: [{ path: '<rootDir>/example/billing/locales/{locale}', include: ['example/billing'] }],
  format: formatter({ lineNumbers: false }),
});
