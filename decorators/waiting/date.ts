import { dates } from '../shared/scope.ts';

/** Has `Date` tell the time by `now`. */
export function replaceDate(now: () => number): void {
  const NativeDate = Date;
  NativeDate.now = now;
  globalThis.Date = new Proxy(NativeDate, {
    apply: () => new NativeDate(now()).toString(),
    construct(target, args, newTarget) {
      dates().wereUsed = true;
      return Reflect.construct(target, args.length > 0 ? args : [now()], newTarget) as Date;
    },
  });
  NativeDate.prototype.constructor = globalThis.Date;
}
