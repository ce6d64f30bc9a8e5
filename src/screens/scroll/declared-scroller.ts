import { parseBoolean } from '../../support/attribute-values.js';
import { navOf } from '../content/context.js';

/** Where a screen can declare its scroller: in its light DOM, and in its component's shadow root. */
export function contentRootsOf(screen: Element): ParentNode[] {
  return [screen, ...[...screen.children].flatMap(({ shadowRoot }) => shadowRoot ?? [])];
}

/** The screen's first element with `data-scroller`. One in a nested host belongs to that host. */
export function declaredScrollerOf(screen: Element): HTMLElement | undefined {
  return contentRootsOf(screen)
    .flatMap((root) => [...root.querySelectorAll<HTMLElement>('[data-scroller]')])
    .find((element) => parseBoolean(element.dataset.scroller) && navOf(element) === navOf(screen));
}
