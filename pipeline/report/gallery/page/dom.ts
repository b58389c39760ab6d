export type Child = Node | string | false | undefined;

export const present = (children: Child[]): (Node | string)[] =>
  children.filter((child) => child !== false && child !== undefined);

/** Makes an element. Strings become text nodes, so users' text can never become markup. */
export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  properties: Partial<HTMLElementTagNameMap[Tag]> | string = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = Object.assign(
    document.createElement(tag),
    typeof properties === 'string' ? { className: properties } : properties,
  );
  element.append(...present(children));
  return element;
}

export function find<Found extends HTMLElement>(selector: string): Found {
  return document.querySelector(selector) as Found;
}

export const timeOf = (dateTime: string): HTMLElement =>
  h('time', { dateTime }, new Date(dateTime).toLocaleString('en', { dateStyle: 'medium', timeStyle: 'short' }));

/** Fills `list` a batch at a time as its end comes near, so that thousands of items cost no more than a few. */
export function lazily<Item>(list: HTMLElement, items: Item[], batch: number, render: (item: Item) => Node): Node[] {
  const more = h('button', { type: 'button', className: 'more' }, 'Show more');
  const observer = new IntersectionObserver((entries) => entries.at(-1)?.isIntersecting && addBatch(), {
    rootMargin: '600px',
  });
  let shown = 0;
  const addBatch = (): void => {
    list.append(...items.slice(shown, (shown += batch)).map(render));
    more.hidden = shown >= items.length;
    // Observing anew reports the button again if it is still near.
    observer.disconnect();
    if (!more.hidden) observer.observe(more);
  };
  more.onclick = addBatch;
  list.classList.add('lazy');
  addBatch();
  return [list, more];
}

export const grouped = <Item, Key>(items: Item[], keyOf: (item: Item) => Key): [Key, [Item, ...Item[]]][] =>
  [...Map.groupBy(items, keyOf)] as [Key, [Item, ...Item[]]][];
