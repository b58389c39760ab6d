import { useState, type ReactNode } from 'react';
import { createRoot } from 'react-dom/client';
import { BillingScreen } from './billing/BillingScreen.tsx';
import { invoices, tickets, user } from './data.ts';
import { activateLocale, Localized } from './i18n.tsx';
import './styles.css';
import { Inbox } from './tickets/Inbox.tsx';
import { Shell, type Section } from './ui/Shell.tsx';

function App(): ReactNode {
  const [section, setSection] = useState<Section>('inbox');
  return (
    <Shell user={user} section={section} onNavigate={setSection}>
      {section === 'inbox' ? <Inbox user={user} tickets={tickets} /> : <BillingScreen seats={6} invoices={invoices} />}
    </Shell>
  );
}

await activateLocale(navigator.language.startsWith('de') ? 'de' : 'en');
createRoot(document.getElementById('root') as HTMLElement).render(
  <Localized>
    <App />
  </Localized>,
);
