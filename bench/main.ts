/** `pnpm bench [small] [heavy] [growth] [loop] [upload] [--rounds n]` */
import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { compareWithRecipe } from './capture.ts';
import { measureGrowth } from './growth.ts';
import { measureLocalLoop } from './local-loop.ts';
import { measureUpload } from './upload.ts';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { rounds: { type: 'string', default: '3' } },
});
const rounds = Number(values.rounds);

const BENCHMARKS: Record<string, () => Promise<void>> = {
  small: () => compareWithRecipe('small', rounds),
  heavy: () => compareWithRecipe('heavy', rounds),
  growth: measureGrowth,
  loop: () => measureLocalLoop(rounds),
  upload: measureUpload,
};

console.log(`${availableParallelism()} cores of ${cpus()[0]?.model}, Node ${process.version}`);
for (const name of positionals.length > 0 ? positionals : ['small', 'heavy']) {
  const benchmark = BENCHMARKS[name];
  if (!benchmark) throw new Error(`There is no benchmark "${name}". Use ${Object.keys(BENCHMARKS).join(', ')}.`);
  await benchmark();
}
