import type { Preview } from '@storybook/react-vite';
import { activateLocale, Localized } from '../example/i18n.tsx';
import '../example/styles.css';

export default {
  initialGlobals: { locale: 'en' },
  globalTypes: { locale: { toolbar: { icon: 'globe', items: ['en', 'de'], dynamicTitle: true } } },
  loaders: [({ globals }) => activateLocale(globals.locale as string)],
  decorators: [
    (Story) => (
      <Localized>
        <Story />
      </Localized>
    ),
  ],
} satisfies Preview;
