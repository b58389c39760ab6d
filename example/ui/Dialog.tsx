import { useId, type ReactNode } from 'react';
import { createPortal } from 'react-dom';

export function Dialog({
  title,
  actions,
  children,
}: {
  title: ReactNode;
  actions: ReactNode;
  children: ReactNode;
}): ReactNode {
  const titleId = useId();
  return createPortal(
    <div className="backdrop">
      <div className="card stack dialog" role="dialog" aria-modal="true" aria-labelledby={titleId}>
        <h2 id={titleId}>{title}</h2>
        {children}
        <div className="actions">{actions}</div>
      </div>
    </div>,
    document.body,
  );
}
