import { dataOption } from '../../support/attribute-values.js';
import { INTERACTIVE_SELECTOR } from '../../support/presses.js';
import type { ToggleElement } from '../internal/toggle-element.js';

/** A sole child of this kind is the control that opens the container, which then needs no other. */
export const isButton = (element: Element): boolean =>
  element.matches('button, [role=button]') || /(^|-)(fab|button)(-|$)/.test(element.localName);

type Tag = ToggleElement & { route?: unknown };

const hasControl = (tag: Tag) => !!tag.shadowRoot?.getElementById('control');

/** Whether an event came from the closed content, and from no control that is nested in it. */
function isOwn(tag: Tag, event: Event): boolean {
  const path = event.composedPath();
  const inside = path.slice(0, path.indexOf(tag)).filter((node) => node instanceof Element);
  const own = inside.filter((element) => element.getRootNode() === tag.shadowRoot);
  if (own.some(({ id }) => id === 'open' || id === 'scrim')) return false;
  const isNested = inside.some(
    (element) =>
      !own.includes(element) &&
      (element.matches(INTERACTIVE_SELECTOR) || dataOption(element, 'route')),
  );
  return !isNested || !hasControl(tag);
}

/** Makes the closed content of a `<container-transform>` act as one link, or as one button. */
export function watchPresses(tag: Tag, hrefOf: () => string | undefined): void {
  // A link around the content gives the browser's own menu, middle click and status bar. It is one
  // only for the pointer: to the keyboard and to screen readers it would swallow nested controls.
  const aim = (event: Event) => {
    const link = tag.shadowRoot?.getElementById('closed');
    const href = event.type !== 'pointerleave' && isOwn(tag, event) ? hrefOf() : undefined;
    if (href === undefined) for (const name of ['href', 'tabindex']) link?.removeAttribute(name);
    else if (event.type !== 'click') Object.assign(link ?? {}, { href, tabIndex: -1 });
  };
  for (const type of ['pointerover', 'pointerdown', 'click']) tag.addEventListener(type, aim, true);
  // A finger leaves before its click or its menu comes.
  tag.addEventListener('pointerleave', (event) => event.pointerType === 'touch' || aim(event));

  const onClick = (click: Event) => {
    // The host follows a route by itself, except from a button inside, which it takes for another's.
    const isHosts = tag.route && (hasControl(tag) || click.composedPath()[0] === tag);
    if (isHosts || tag.open || !isOwn(tag, click)) return;
    // As a default action, this comes after the page's listeners, and yields to what they did.
    const last = (event: Event) => {
      if (event !== click || click.defaultPrevented) return;
      if (tag.route) tag.click();
      else void tag.show();
    };
    addEventListener('click', last, { once: true });
    setTimeout(() => removeEventListener('click', last));
  };
  tag.addEventListener('click', onClick, true);
}
