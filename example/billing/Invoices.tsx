import { Trans, useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Invoice } from '../data.ts';

export function Invoices({ invoices }: { invoices: Invoice[] }): ReactNode {
  const { t, i18n } = useLingui();
  const dates = new Intl.DateTimeFormat(i18n.locale, { dateStyle: 'medium' });
  if (invoices.length === 0)
    return (
      <p className="card empty muted">
        <Trans>Your first invoice will appear here.</Trans>
      </p>
    );
  return (
    <div className="card list">
      <table>
        <thead>
          <tr>
            <th className="wide-only">{t`Invoice`}</th>
            <th>{t`Date`}</th>
            <th>{t`Amount`}</th>
            <th>{t`Status`}</th>
          </tr>
        </thead>
        <tbody>
          {invoices.map(({ number, date, amount, state }) => (
            <tr key={number}>
              <td className="wide-only">
                <a href={`#${number}`} title={t`Download ${number}`}>
                  {number}
                </a>
              </td>
              <td>{dates.format(new Date(date))}</td>
              <td>{amount}</td>
              <td>
                <span className="pill" data-tone={state === 'paid' ? 'solved' : 'pending'}>
                  {state === 'paid' ? t`Paid` : t`Due`}
                </span>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </div>
  );
}
