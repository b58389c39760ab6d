/** An expected failure: printed as its cause and its fix, with no stack trace. */
export class UserError extends Error {
  readonly fix: string;

  constructor(cause: string, fix: string) {
    super(cause);
    this.name = 'UserError';
    this.fix = fix;
  }
}

export { messageOf } from '../../decorators/protocol/portable.ts';

export const hasCode = (error: unknown, ...codes: string[]): boolean =>
  codes.includes((error as NodeJS.ErrnoException | undefined)?.code ?? '');

/** Why something that the project lists did not become a catalog. */
export interface Omission {
  cause: string;
  fix: string;
  /** Sound projects have this too, so it is told only on request, or when no catalog is left. */
  isUsual?: boolean;
}
