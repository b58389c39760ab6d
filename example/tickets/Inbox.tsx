import { useState, type ReactNode } from 'react';
import { Trans, useTranslation } from 'react-i18next';
import type { Ticket } from '../data.ts';
import { Toast } from '../ui/Toast.tsx';
import { SolveDialog } from './SolveDialog.tsx';
import { TicketRow } from './TicketRow.tsx';

export function Inbox({ user, tickets }: { user: string; tickets: Ticket[] }): ReactNode {
  const { t } = useTranslation('tickets');
  const [opened, setOpened] = useState<Ticket>();
  const [solved, setSolved] = useState<Ticket>();
  const waiting = tickets.filter(({ status }) => status === 'open').length;
  const close = (isSolved: boolean): void => {
    if (isSolved) setSolved(opened);
    setOpened(undefined);
  };
  return (
    <div className="stack">
      <header className="heading">
        <div className="grow">
          <h1>{t('inbox.title')}</h1>
          <p className="muted">{t('inbox.waiting', { count: waiting, team: user })}</p>
        </div>
        <input className="wide-only" type="search" placeholder={t('inbox.search')} />
        <button className="button primary">
          <span className="wide-only">{t('inbox.new')}</span>
          <span className="narrow-only">{t('inbox.newShort')}</span>
        </button>
      </header>
      {tickets.length > 0 ? (
        <div className="card list">
          {tickets.map((ticket) => (
            <TicketRow key={ticket.id} ticket={ticket} onOpen={() => setOpened(ticket)} />
          ))}
        </div>
      ) : (
        <section className="card empty">
          <h2>{t('inbox.emptyTitle')}</h2>
          <p className="muted">
            <Trans t={t} i18nKey="inbox.emptyText" components={{ setup: <a href="#setup" /> }} />
          </p>
        </section>
      )}
      {opened && <SolveDialog ticket={opened} onClose={close} />}
      {solved && <Toast>{t('solve.done', { id: solved.id })}</Toast>}
    </div>
  );
}
