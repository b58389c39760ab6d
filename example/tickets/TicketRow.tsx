import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Ticket } from '../data.ts';

export function TicketRow({ ticket, onOpen }: { ticket: Ticket; onOpen?: () => void }): ReactNode {
  const { t } = useTranslation('tickets');
  return (
    <div className="row">
      <span className="avatar" data-tone={ticket.id % 3}>
        {ticket.customer.charAt(0)}
      </span>
      <div className="grow">
        <strong>{ticket.subject}</strong>
        <p className="muted">
          {ticket.customer} · {t('replies', { count: ticket.replies })}
        </p>
      </div>
      <span className="pill" data-tone={ticket.status} role="status">
        {t(`status.${ticket.status}`)}
      </span>
      <button className="button" onClick={onOpen}>
        {t('common:actions.open')}
      </button>
    </div>
  );
}
