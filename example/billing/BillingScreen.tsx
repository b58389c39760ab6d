import { Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';
import type { Invoice } from '../data.ts';
import { Invoices } from './Invoices.tsx';
import { PlanCard } from './PlanCard.tsx';
import { SeatMeter } from './SeatMeter.tsx';

interface Props {
  seats: number;
  invoices: Invoice[];
  declinedCard?: string;
}

export function BillingScreen({ seats, invoices, declinedCard }: Props): ReactNode {
  return (
    <div className="stack">
      <h1>
        <Trans id="billing.title">Plan and billing</Trans>
      </h1>
      {declinedCard && (
        <p className="banner" role="alert">
          <Trans>
            The card ending in {declinedCard} was declined. <a href="#card">Update your card</a> to keep your plan.
          </Trans>
        </p>
      )}
      <div className="columns">
        <PlanCard plan="team" isCurrent />
        <PlanCard plan="free" />
        <SeatMeter used={4} seats={seats} />
      </div>
      <Invoices invoices={invoices} />
    </div>
  );
}
