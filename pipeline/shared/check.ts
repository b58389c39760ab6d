import { UserError } from './errors.ts';

export interface CheckResult {
  /** `skipped` means that it needs another check, which failed. */
  status: 'ok' | 'warning' | 'failed' | 'skipped';
  summary: string;
  details?: string[];
  fix?: string;
}

export type CheckName = 'addon' | 'app' | 'browser' | 'catalogs' | 'credentials' | 'project' | 'files' | 'strings';

export interface Check extends CheckResult {
  name: CheckName;
}

/** The checks so far. One that fails does not stop those that can do without it. */
export class Checks {
  readonly all: Check[] = [];

  /**
   * @param input What an earlier check returned, and so undefined if that failed.
   * @param examine Returns its result, with a `value` if later checks can go on.
   */
  async run<Input, Value = never>(
    name: CheckName,
    input: Input | undefined,
    examine: (input: Input) => (CheckResult & { value?: Value }) | Promise<CheckResult & { value?: Value }>,
  ): Promise<Value | undefined> {
    if (input === undefined) return void this.all.push({ name, status: 'skipped', summary: 'Not checked.' });
    try {
      const { value, ...result } = await examine(input);
      this.all.push({ name, ...result });
      return value;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const [summary = '', ...details] = error.message.split('\n');
      return void this.all.push({ name, status: 'failed', summary, details, fix: error.fix });
    }
  }
}
