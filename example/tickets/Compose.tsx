import { useState, type ReactNode } from 'react';
import { useTranslation } from 'react-i18next';

export function Compose(): ReactNode {
  const { t } = useTranslation('tickets');
  const [step, setStep] = useState(1);
  return (
    <section className="card stack narrow">
      <div>
        <small className="eyebrow">{t('compose.step', { step, steps: 2 })}</small>
        <h2>{t(step === 1 ? 'compose.whoTitle' : 'compose.whatTitle')}</h2>
      </div>
      {step === 1 ? (
        <>
          <label className="field">
            {t('compose.customer')}
            <input placeholder={t('compose.customerHint')} />
          </label>
          <label className="field">
            {t('compose.priority')}
            <select>
              <option>{t('compose.normal')}</option>
              <option>{t('compose.urgent')}</option>
            </select>
          </label>
        </>
      ) : (
        <label className="field">
          {t('compose.message')}
          <textarea rows={4} placeholder={t('compose.messageHint')} />
        </label>
      )}
      <div className="actions">
        <button className="button" onClick={() => setStep(1)}>
          {t(step === 1 ? 'common:actions.cancel' : 'common:actions.back')}
        </button>
        <button className="button primary" onClick={() => setStep(2)}>
          {t(step === 1 ? 'common:actions.next' : 'compose.create')}
        </button>
      </div>
    </section>
  );
}
