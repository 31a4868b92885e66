export const all = <E extends Element = HTMLElement>(root: ParentNode, selector: string): E[] => [
  ...root.querySelectorAll<E>(selector),
];

/** An element that the markup always has. */
export function one<E extends Element = HTMLElement>(root: ParentNode, selector: string): E {
  const element = root.querySelector<E>(selector);
  if (!element) throw new Error(`the page lacks ${selector}`);
  return element;
}

/** The nearest such element around where an event happened. */
export const around = <E extends Element = HTMLElement>({ target }: Event, selector: string): E | undefined =>
  (target instanceof Element && target.closest<E>(selector)) || undefined;
