/** What it means that a visit did not end at the page that was asked for. */
import { withoutSecrets, type PageFacts, type Refusal } from '../../decorators/protocol/index.ts';
import { UserError } from '../shared/errors.ts';
import { Address } from './addresses.ts';
import { isNamed, type Page } from './frontier.ts';

/** A page that `fails` keeps its pictures. One that is `gone` loses them. */
export type Verdict = { fails: string } | { isGone: true; warning?: string };

const HOW_TO_SIGN_IN =
  'Set app.storageState or app.setup, or renew them. To capture the sign-in page itself, give its address.';

export interface Arrival {
  refusal?: Refusal;
  facts?: PageFacts;
  /** Whether the output folder has pictures of the page, and whether most of their strings are no longer there. */
  hadPictures: boolean;
  hasLostStrings: boolean;
}

/** Undefined if all is well. Throws where no other page could be trusted either. */
export function judgeArrival(
  { address, origin }: Pick<Page, 'address' | 'origin'>,
  { refusal, facts, hadPictures, hasLostStrings }: Arrival,
): Verdict | undefined {
  const url = withoutSecrets(address.url.href);
  if (refusal && 'isDown' in refusal)
    throw new UserError(`No server answers at ${url}.`, 'Start the app, or have app.webServer start it.');

  const landed = new Address(new URL(refusal && 'leftFor' in refusal ? refusal.leftFor : (facts?.url ?? address.url)));
  const status = refusal && 'status' in refusal ? refusal.status : undefined;
  const hasMoved = landed.path !== address.path || landed.url.origin !== address.url.origin;
  const showsSignIn = hasMoved ? landed.isSignIn || facts?.asksForPassword : facts?.asksForPassword && hasLostStrings;
  const needsSignIn = status === 401 || status === 403 || (showsSignIn && !address.isSignIn);
  if (!needsSignIn && !refusal) return undefined;

  const elsewhere = withoutSecrets(landed.url.href);
  const cause =
    status !== undefined
      ? `${url} answers ${status >= 400 ? `with the status ${status}` : 'with no HTML page'}.`
      : needsSignIn
        ? `${url} ${hasMoved ? `redirects to a sign-in page, ${elsewhere}` : 'shows a sign-in form instead of its page'}.`
        : `${url} redirects to ${elsewhere}, which is not followed.`;
  if (origin === 'start')
    throw new UserError(cause, needsSignIn ? HOW_TO_SIGN_IN : 'Give the address of a page of the app.');
  if (needsSignIn)
    return hadPictures || isNamed(origin) ? { fails: `${cause} ${HOW_TO_SIGN_IN}` } : { isGone: true, warning: cause };
  const mayPass = status !== undefined && (status >= 500 || status === 408 || status === 429);
  return mayPass || isNamed(origin) ? { fails: cause } : { isGone: true };
}
