import type { ReactNode } from 'react';
import { Trans, useTranslation } from 'react-i18next';
import type { Ticket } from '../data.ts';
import { Dialog } from '../ui/Dialog.tsx';

export function SolveDialog({ ticket, onClose }: { ticket: Ticket; onClose?: (solved: boolean) => void }): ReactNode {
  const { t } = useTranslation('tickets');
  const actions = (
    <>
      <button className="button" onClick={() => onClose?.(false)}>
        {t('common:actions.cancel')}
      </button>
      <button className="button primary" onClick={() => onClose?.(true)}>
        {t('solve.confirm')}
      </button>
    </>
  );
  return (
    <Dialog title={t('solve.title')} actions={actions}>
      <p>
        <Trans t={t} i18nKey="solve.text" values={{ customer: ticket.customer }} />
      </p>
      <label className="check">
        <input type="checkbox" defaultChecked />
        {t('solve.survey')}
      </label>
    </Dialog>
  );
}
