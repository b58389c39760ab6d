import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

export type Section = 'inbox' | 'billing';

interface Props {
  user: string;
  section: Section;
  onNavigate?: (section: Section) => void;
  children: ReactNode;
}

export function Shell({ user, section, onNavigate, children }: Props): ReactNode {
  const { t } = useTranslation();
  const [isMenuOpen, setMenuOpen] = useState(false);
  return (
    <div className="shell">
      <aside className="sidebar" data-open={isMenuOpen}>
        <span className="brand">Tidewater</span>
        <button className="button narrow-only" aria-expanded={isMenuOpen} onClick={() => setMenuOpen(!isMenuOpen)}>
          {t('nav.menu')}
        </button>
        <nav aria-label={t('nav.label')}>
          {(['inbox', 'billing'] as const).map((name) => (
            <a
              key={name}
              href={`#${name}`}
              aria-current={name === section && 'page'}
              onClick={() => onNavigate?.(name)}
            >
              {t(`nav.${name}`)}
            </a>
          ))}
        </nav>
        <small className="wide-only">{t('nav.signedIn', { name: user })}</small>
      </aside>
      <main>{children}</main>
    </div>
  );
}
