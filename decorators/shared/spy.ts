/** Has `after` see each call of a method, which otherwise works as it did. */
export function spyOn<Owner extends object>(
  owner: Owner,
  method: keyof Owner & string,
  after: (self: unknown, args: unknown[], result: unknown) => void,
): void {
  const own: unknown = Object.hasOwn(owner, method) ? owner[method] : undefined;
  Reflect.set(owner, method, function (this: unknown, ...args: unknown[]): unknown {
    // An inherited method is looked up now, as the prototype may have been given a spy since.
    const original: unknown = own ?? Reflect.get(Object.getPrototypeOf(owner) as object, method);
    const result: unknown = Reflect.apply(original as () => unknown, this, args);
    after(this, args, result);
    return result;
  });
}

/** Has `before` see each call of a method, also of one that the owner is given only later. */
export function beforeCalls(owner: object, method: string, before: (args: unknown[]) => unknown): void {
  const watching = (original: unknown): unknown =>
    typeof original === 'function'
      ? function (this: unknown, ...args: unknown[]): unknown {
          before(args);
          return Reflect.apply(original, this, args);
        }
      : original;
  let current = watching(Reflect.get(owner, method));
  Object.defineProperty(owner, method, {
    configurable: true,
    enumerable: true,
    get: () => current,
    set: (next: unknown) => (current = watching(next)),
  });
}
