/** State that must not outlive its story. It is declared where it is used, and dropped for all users at once. */
class Scope {
  private readonly values = new Map<() => object, object>();

  /** Returns a function that gives the current state. After `reset`, `create` makes it anew. */
  state<State extends object>(create: () => State): () => State {
    return () => (this.values.get(create) ?? this.values.set(create, create()).get(create)) as State;
  }

  reset(): void {
    this.values.clear();
  }
}

/** Lasts for one task, such as photographing a story. */
export const taskScope = new Scope();
/** Lasts for one render of a story. A task may render it several times. */
export const renderScope = new Scope();

/** A story that makes no date cannot depend on the day or the time zone. */
export const dates = taskScope.state(() => ({ wereUsed: false }));
