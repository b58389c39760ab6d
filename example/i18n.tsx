/** Tidewater is halfway through a migration: its tickets use i18next, and its billing uses Lingui. */
import { i18n, type Messages } from '@lingui/core';
import { I18nProvider } from '@lingui/react';
import i18next from 'i18next';
import type { ReactNode } from 'react';
import { initReactI18next } from 'react-i18next';
import deCommon from './locales/de/common.json';
import deTickets from './locales/de/tickets.json';
import common from './locales/en/common.json';
import tickets from './locales/en/tickets.json';

void i18next.use(initReactI18next).init({
  lng: 'en',
  fallbackLng: 'en',
  defaultNS: 'common',
  resources: { en: { common, tickets }, de: { common: deCommon, tickets: deTickets } },
  interpolation: { escapeValue: false },
});

export async function activateLocale(locale: string): Promise<void> {
  const { messages } = (await import(`./billing/locales/${locale}.po`)) as { messages: Messages };
  i18n.loadAndActivate({ locale, messages });
  await i18next.changeLanguage(locale);
}

export function Localized({ children }: { children: ReactNode }): ReactNode {
  return <I18nProvider i18n={i18n}>{children}</I18nProvider>;
}
