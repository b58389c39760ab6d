import { Plural, Trans } from '@lingui/react/macro';
import type { ReactNode } from 'react';

export function SeatMeter({ used, seats }: { used: number; seats: number }): ReactNode {
  const free = seats - used;
  return (
    <section className="card stack plan">
      <h2>
        <Trans>Seats</Trans>
      </h2>
      <div className="meter">
        <div style={{ width: `${(100 * used) / seats}%` }} />
      </div>
      <dl className="figures">
        <dt>
          <Trans>Taken</Trans>
        </dt>
        <dd>{used}</dd>
        <dt>
          <Trans context="not taken">Free</Trans>
        </dt>
        <dd>{free}</dd>
      </dl>
      <p className={free > 0 ? 'muted' : 'error'} role="status">
        <Plural
          value={free}
          _0="Add a seat to invite anyone else."
          one="You can invite # more person."
          other="You can invite # more people."
        />
      </p>
    </section>
  );
}
