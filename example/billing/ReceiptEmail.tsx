import { plural } from '@lingui/core/macro';
import { Trans, useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';

interface Props {
  customer: string;
  amount: string;
  seats: number;
}

/** Mail programs drop stylesheets, so all styles are inline. */
export function ReceiptEmail({ customer, amount, seats }: Props): ReactNode {
  const { t } = useLingui();
  return (
    <div style={{ maxWidth: 520, margin: '0 auto', font: '15px/1.55 Arial, sans-serif', color: '#14232e' }}>
      <div style={{ padding: '28px 32px', borderRadius: '12px 12px 0 0', background: '#0c2f3d', color: '#fff' }}>
        <h1 style={{ margin: 0, fontSize: 22 }}>{t`Thank you for your payment`}</h1>
      </div>
      <div style={{ padding: '12px 32px 28px', borderRadius: '0 0 12px 12px', background: '#fff' }}>
        <p>{t`Hello ${customer},`}</p>
        <p>
          <Trans>
            We received <b>{amount}</b> for the coming month.
          </Trans>
        </p>
        <p>{t`It covers ${plural(seats, { one: '# seat', other: '# seats' })} on the Team plan.`}</p>
        <a
          href="#receipt"
          style={{
            display: 'inline-block',
            padding: '10px 18px',
            borderRadius: 8,
            background: '#0b7285',
            color: '#fff',
            textDecoration: 'none',
          }}
        >
          {t`View receipt`}
        </a>
      </div>
      <p style={{ textAlign: 'center', fontSize: 12, color: '#5b6b77' }}>{t`Questions? Just reply to this e-mail.`}</p>
    </div>
  );
}
