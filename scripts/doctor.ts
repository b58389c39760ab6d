import type { SourceFlags } from '../pipeline/app/app.ts';
import type { Check } from '../pipeline/shared/check.ts';
import { doctor } from '../pipeline/doctor/doctor.ts';
import { NAME, VERSION } from '../pipeline/shared/own-package.ts';
import { EXIT, type Context, type Outcome } from './command.ts';
import { colors, plain } from './terminal.ts';

const PAINTS = { ok: colors.green, warning: colors.yellow, failed: colors.red, skipped: colors.dim };
const INDENT = ' '.repeat('warning '.length);

export async function run({ flags, settings, terminal }: Context<SourceFlags>): Promise<Outcome> {
  const environment = `${NAME} ${VERSION}, Node ${process.versions.node}, ${process.platform} ${process.arch}`;
  const checks = await doctor(settings, flags);
  terminal.say([environment, '', ...checks.flatMap(linesOf)]);
  const hasFailed = checks.some(({ status }) => status === 'failed');
  return { result: { environment, checks }, exitCode: hasFailed ? EXIT.failed : EXIT.done };
}

function linesOf({ name, status, summary, details = [], fix }: Check): string[] {
  return [
    `${PAINTS[status](status.padEnd(INDENT.length))}${colors.bold(name)}: ${plain(summary)}`,
    ...[...details, ...(fix ? [`Fix: ${fix}`] : [])].map((line) => `${INDENT}  ${plain(line)}`),
  ];
}
