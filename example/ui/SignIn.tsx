import { useState, type ReactNode, type SubmitEvent } from 'react';
import { Trans, useTranslation } from 'react-i18next';

export function SignIn(): ReactNode {
  const { t } = useTranslation('common', { keyPrefix: 'signIn' });
  const [error, setError] = useState<string>();
  const validate = (event: SubmitEvent<HTMLFormElement>): void => {
    event.preventDefault();
    setError(new FormData(event.currentTarget).get('email') ? undefined : t('emailMissing'));
  };
  return (
    <form className="card stack narrow" onSubmit={validate}>
      <span className="brand">Tidewater</span>
      <div>
        <h1>{t('title')}</h1>
        <p className="muted">{t('subtitle')}</p>
      </div>
      <label className="field">
        {t('email')}
        <input name="email" placeholder={t('emailHint')} aria-invalid={Boolean(error)} aria-describedby="email-error" />
      </label>
      {error && (
        <p id="email-error" className="error" role="alert">
          {error}
        </p>
      )}
      <label className="field">
        {t('password')}
        <input type="password" />
      </label>
      <button className="button primary">{t('submit')}</button>
      <small className="muted">
        <Trans t={t} i18nKey="terms" components={{ terms: <a href="#terms" /> }} />
      </small>
    </form>
  );
}
