import { UserError } from '../../shared/errors.ts';
import { displayPath } from '../../shared/files.ts';
import type { Credential, CrowdinConfig } from '../../crowdin-yml/read.ts';

export interface Credentials {
  projectId: number;
  token: string;
  /** Ends in `/api/v2`. */
  apiUrl: string;
}

const WHERE_ID_IS = "Take it from the project's Tools > API page.";
const LOOPBACK = /^(?:localhost|127(?:\.\d+){3}|\[::1\])$/;

export const isLoopback = (url: string): boolean => LOOPBACK.test(new URL(url).hostname);

export function credentialsOf(config: CrowdinConfig): Credentials {
  const required = (name: Credential, what: string, elsewhere: string): string => {
    const value = config.credential(name);
    if (value) return value;
    throw new UserError(`No Crowdin ${what} was found.`, `Set ${config.variableFor(name)}, or ${elsewhere}`);
  };
  // Neither value is quoted in an error: the two are easily swapped.
  const token = required('api_token', 'token', 'give --identity a file with api_token that is never committed.');
  if (!/^[\x21-\x7e]+$/.test(token))
    throw new UserError('The Crowdin token holds a space or a special character.', 'Copy it again.');
  const projectId = required(
    'project_id',
    'project id',
    `put project_id in ${displayPath(config.file)}. ${WHERE_ID_IS}`,
  );
  if (!/^[1-9]\d*$/.test(projectId)) throw new UserError('The Crowdin project id is not a number.', WHERE_ID_IS);
  return {
    projectId: Number(projectId),
    token,
    apiUrl: apiUrlOf(config.credential('base_url') ?? 'https://api.crowdin.com'),
  };
}

function apiUrlOf(baseUrl: string): string {
  const fix = 'Use https://api.crowdin.com, or https://<organization>.api.crowdin.com for Enterprise.';
  if (!URL.canParse(baseUrl)) throw new UserError("Crowdin's base_url is not a URL.", fix);
  const url = new URL(baseUrl);
  if (url.protocol !== 'https:' && !(url.protocol === 'http:' && isLoopback(baseUrl))) {
    throw new UserError(
      `Crowdin's base_url must use https, or the token would travel to ${url.host} in the clear.`,
      fix,
    );
  }
  url.hostname = url.hostname
    .replace(/^(?:www\.)?crowdin\.com$/, 'api.crowdin.com')
    .replace(/^(?!api\.)([^.]+)\.crowdin\.com$/, '$1.api.crowdin.com');
  return `${url.origin}${url.pathname.replace(/(?:\/api(?:\/v2)?)?\/*$/, '')}/api/v2`;
}

/** A branch's name as Crowdin's CLI spells it. Undefined for no branch. */
export function branchName(given: string | undefined): string | undefined {
  return given && given !== 'none' ? given.replace(/[/\\:*?"<>|]/g, '.') : undefined;
}
