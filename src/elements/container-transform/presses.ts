import { dataOption } from '../../support/attribute-values.js';
import { INTERACTIVE_SELECTOR, isPlainClick, isPointerClick } from '../../support/presses.js';
import type { ToggleElement } from '../internal/toggle-element.js';
import { isSingleButton } from './content.js';

// The closed content of a `<container-transform>` acts as one link or button, and may still contain
// controls of its own. HTML does not allow that, so the job is split between two elements. `#control`
// is an empty link or button for the keyboard and for screen readers. `#closed` wraps the content,
// for the pointer. A card with a plain link of its own has no `#control`.

type Tag = ToggleElement & { route?: unknown };

/** Whether the latest press of any such tag was a pointer's. A virtual list may replace that tag. */
let wasPressedByPointer = false;

/**
 * Whether `#control` should take the focus without a ring. A pointer never focuses it, so the browser
 * cannot tell that the focus is returning to something that was tapped.
 */
export const hidesFocusRing = (): boolean =>
  wasPressedByPointer && !(window.event instanceof KeyboardEvent);

/**
 * Makes `#closed` a real link while the pointer is over the content, and not over a nested control.
 * That gives the user the browser's context menu, middle click and status bar. It cannot stay a
 * link, because the keyboard and screen readers would then lose the nested controls.
 */
export function linkUnderPointer(tag: Tag, getHref: () => string | undefined): void {
  const hrefFor = (event: Event) =>
    !isSingleButton(tag) && isPressOnClosedContent(tag, event) ? getHref() : undefined;

  const setHref = (href: string | undefined) => {
    const wrapper = tag.shadowRoot?.getElementById('closed');
    if (href === undefined) {
      wrapper?.removeAttribute('href');
      wrapper?.removeAttribute('tabindex');
    } else {
      wrapper?.setAttribute('href', href);
      wrapper?.setAttribute('tabindex', '-1');
    }
  };

  const handlePointer = (event: PointerEvent) => setHref(hrefFor(event));
  const handleClick = (event: MouseEvent) => {
    // The keyboard can click a nested control while the pointer rests on the link.
    const isElsewhere = hrefFor(event) === undefined;
    const isForCardLink = !tag.route && isPlainClick(event);
    if (isElsewhere || isForCardLink) setHref(undefined);
  };
  const handlePointerLeave = ({ pointerType }: PointerEvent) => {
    // A finger leaves before its click or its context menu arrives, and those still need the link.
    if (pointerType !== 'touch') setHref(undefined);
  };

  tag.addEventListener('pointerover', handlePointer, { capture: true });
  tag.addEventListener('pointerdown', handlePointer, { capture: true });
  tag.addEventListener('click', handleClick, { capture: true });
  tag.addEventListener('pointerleave', handlePointerLeave);
}

/** Makes a click on the closed content open the tag, or follow its route or its plain link. */
export function activateOnClick(tag: Tag, getCardLink: () => HTMLElement | undefined): void {
  const handleClick = (click: MouseEvent) => {
    const cardLink = getCardLink();
    if (cardLink) return passToLink(tag, click, cardLink);
    if (tag.open || !isPressOnClosedContent(tag, click)) return;
    if (click.isTrusted) wasPressedByPointer = isPointerClick(click);
    if (!tag.route) {
      addDefaultAction(click, () => void tag.show());
      return;
    }
    // The host follows the route by itself, but it ignores clicks on a button inside a link. When
    // such a button is the tag's control, its click is repeated on the tag.
    const isOnSingleButton = !hasOwnControl(tag) && click.composedPath()[0] !== tag;
    if (isOnSingleButton) addDefaultAction(click, () => tag.click());
  };
  tag.addEventListener('click', handleClick, { capture: true });
}

/** Makes a plain click on the rest of a card a click on its link. */
function passToLink(tag: Tag, click: MouseEvent, link: HTMLElement): void {
  if (click.isTrusted) wasPressedByPointer = isPointerClick(click);
  const reachesLink = click.composedPath().includes(link);
  if (reachesLink || !isPlainClick(click) || !isPressOnClosedContent(tag, click)) return;
  addDefaultAction(click, () => link.click());
}

/** Runs `action` after all of the page's listeners, unless one stops or prevents the click. */
function addDefaultAction(click: MouseEvent, action: () => void): void {
  const handleClickAtWindow = (event: MouseEvent) => {
    if (event === click && !click.defaultPrevented) action();
  };
  addEventListener('click', handleClickAtWindow, { once: true });
  setTimeout(() => removeEventListener('click', handleClickAtWindow));
}

const hasOwnControl = (tag: Tag) => !!tag.shadowRoot?.getElementById('control');

/** Whether an event came from the closed content, and not from a control that is nested in it. */
function isPressOnClosedContent(tag: Tag, event: Event): boolean {
  const path = event.composedPath();
  const elements = path.slice(0, path.indexOf(tag)).filter((target) => target instanceof Element);
  const isShadowPart = (element: Element) => element.getRootNode() === tag.shadowRoot;

  const partIds = elements.filter(isShadowPart).map(({ id }) => id);
  if (partIds.includes('open') || partIds.includes('scrim')) return false;
  // When the content is a single button, that button is the tag's control rather than a nested one.
  if (isSingleButton(tag)) return true;
  return !elements.some((element) => !isShadowPart(element) && isControl(element));
}

const isControl = (element: Element) =>
  element.matches(INTERACTIVE_SELECTOR) || dataOption(element, 'route') !== undefined;
