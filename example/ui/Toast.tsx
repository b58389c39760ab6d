import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

export function Toast({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  return (
    <div className="toast" role="status">
      <span>{children}</span>
      <button>{t('actions.undo')}</button>
      <button aria-label={t('actions.dismiss')}>✕</button>
    </div>
  );
}
