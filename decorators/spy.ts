/** Has `after` see each call of a method, which otherwise works as it did. */
export function spyOn<Owner extends object>(
  owner: Owner,
  method: keyof Owner & string,
  after: (self: unknown, args: unknown[], result: unknown) => void,
): void {
  const original = owner[method] as (...args: unknown[]) => unknown;
  Reflect.set(owner, method, function (this: unknown, ...args: unknown[]): unknown {
    const result = original.apply(this, args);
    after(this, args, result);
    return result;
  });
}
