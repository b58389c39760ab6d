/**
 * Renders a library's React provider again from outside. A story can simply be rendered again, but an end-to-end test
 * owns its app. React hands its internals to the DevTools hook, also in a production build.
 */
import { spyOn } from '../shared/spy.ts';

interface Dispatcher {
  useState(initial: object): [object, (next: object) => void];
}

/** React 19 calls the field `H`. */
type DispatcherRef = { H?: Dispatcher | null; current?: Dispatcher | null };

interface Fiber {
  child: Fiber | null;
  sibling: Fiber | null;
  stateNode?: { state?: { intl?: unknown } | null; forceUpdate?(): void } | null;
}

const dispatchers = new Set<DispatcherRef>();
const roots = new Set<{ current: Fiber }>();
const updates = new Set<(next: object) => void>();

export const isReactWatched = (): boolean => dispatchers.size > 0;

export function watchReact(): void {
  const ignore = (): void => undefined;
  const hook = (Reflect.get(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__') as object | undefined) ?? {
    supportsFiber: true,
    renderers: new Map(),
    inject: () => 1,
    onCommitFiberRoot: ignore,
    onCommitFiberUnmount: ignore,
  };
  Reflect.set(window, '__REACT_DEVTOOLS_GLOBAL_HOOK__', hook);
  spyOn(hook as { inject(renderer: { currentDispatcherRef: DispatcherRef }): number }, 'inject', (_hook, [renderer]) =>
    dispatchers.add((renderer as { currentDispatcherRef: DispatcherRef }).currentDispatcherRef),
  );
  spyOn(hook as { onCommitFiberRoot(): void }, 'onCommitFiberRoot', (_hook, [, root]) =>
    roots.add(root as { current: Fiber }),
  );
}

/** Call it while a provider renders. It gives a function component a state, which `renderProvidersAgain` sets. */
export function noteProvider(): void {
  const dispatcher = [...dispatchers].map((ref) => ref.H ?? ref.current).find(Boolean);
  try {
    if (dispatcher) updates.add(dispatcher.useState({})[1]);
  } catch {
    // Up to react-intl 7 the provider is a class, which can have no hook. It is found in the tree instead.
  }
}

export function renderProvidersAgain(): void {
  for (const update of updates) update({});
  const fibers = [...roots].map(({ current }) => current);
  for (const { child, sibling, stateNode } of fibers) {
    if (stateNode?.state?.intl) stateNode.forceUpdate?.();
    for (const next of [child, sibling]) if (next) fibers.push(next);
  }
}
