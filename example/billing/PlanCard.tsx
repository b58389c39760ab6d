import { msg } from '@lingui/core/macro';
import { Plural, Trans, useLingui } from '@lingui/react/macro';
import type { ReactNode } from 'react';

const PLANS = {
  free: {
    name: msg({ message: 'Free', context: 'plan name' }),
    pitch: msg`For trying things out`,
    price: '$0',
    mailboxes: 1,
  },
  team: { name: msg`Team`, pitch: msg`For a desk that answers every day`, price: '$29', mailboxes: 5 },
};

export function PlanCard({ plan, isCurrent }: { plan: keyof typeof PLANS; isCurrent?: boolean }): ReactNode {
  const { t } = useLingui();
  const { name, pitch, price, mailboxes } = PLANS[plan];
  return (
    <section className="card stack plan" data-current={isCurrent}>
      <div className="heading">
        <div className="grow">
          <h2>{t(name)}</h2>
          <p className="muted">{t(pitch)}</p>
        </div>
        {isCurrent && (
          <span className="pill" data-tone="solved">
            <Trans>Current plan</Trans>
          </span>
        )}
      </div>
      <p className="muted">
        <Trans>
          <b className="price">{price}</b> a seat each month
        </Trans>
      </p>
      <ul>
        <li>
          <Plural value={mailboxes} one="# shared mailbox" other="# shared mailboxes" />
        </li>
        <li>{plan === 'free' ? t`30 days of history` : t`Unlimited history`}</li>
      </ul>
      <button className="button">{isCurrent ? t`Manage plan` : t`Switch to this plan`}</button>
    </section>
  );
}
