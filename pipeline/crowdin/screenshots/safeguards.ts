/** Holds back a loss so large that a mistake is the likelier cause. */
import { sum } from '../../shared/collections.ts';
import { count } from '../../shared/words.ts';
import type { Plan } from './plan.ts';

const MASS = { count: 25, share: 1 / 5 };
const FIX = 'which may be a mistake. Check them with --dry-run, then pass --allow-mass-delete.';

const isMass = (lost: number, all: number): boolean => lost > Math.max(MASS.count, all * MASS.share);

/** Returns the plan less what is held back. */
export function withoutMassLoss(plan: Plan, screenshots: number, warn: (warning: string) => void): Plan {
  const untagging = plan.updates.filter(({ kind, strings }) => kind !== 'hold' && strings.lost > 0);
  const lost = sum(untagging.map(({ strings }) => strings.lost));
  const tags = sum(plan.updates.map(({ strings }) => strings.before));
  if (isMass(lost, tags)) {
    warn(`${count(lost, 'tag')} of our ${tags} are due to be removed, ${FIX}`);
    return { ...plan, updates: plan.updates.filter((update) => !untagging.includes(update)), deletions: [] };
  }
  if (!isMass(plan.deletions.length, screenshots)) return plan;
  warn(`${plan.deletions.length} of our ${screenshots} screenshots are due to be deleted, ${FIX}`);
  return { ...plan, deletions: [] };
}
