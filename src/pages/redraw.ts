// Draws a fresh copy of a page over the one on screen. Nearly all of its elements are replaced. The
// few that hold something of the user's stay in the document, along with their ancestors: a field
// that left it, even for a moment, would lose the focus and close a phone's keyboard.
import { tryFocus } from '../support/composed-tree.js';
import { ALIAS_MARK } from '../support/element-ref.js';

/** For each element of the fresh page that is not used, the old one that stays in its place. */
type KeptElements = Map<Node, Element>;

/** These have a request, a scroll position, a gesture or a place in the app bar to keep. */
const STATEFUL_ELEMENTS = 'form[aria-busy], [data-scroller], nav-pager, nav-search, pull-refresh';
const IDENTIFYING_ATTRIBUTES = ['id', 'name', 'type', 'href', 'action', 'route', 'data-route'];
/** The user or a script sets these, so an element keeps them when the server's copy has none. */
const CLIENT_ATTRIBUTES = ['aria-busy', 'open', 'style', 'tabindex'];

/**
 * Gives `page` the attributes and content of `fresh`.
 *
 * @param edited The fields whose values the user has changed. They keep those values.
 * @param pressed The control that was pressed last, to which Back may yet return.
 */
export function redraw(
  page: HTMLElement,
  fresh: HTMLElement,
  edited: ReadonlySet<Element>,
  pressed: Element | undefined,
): void {
  const { activeElement } = page.getRootNode() as Document | ShadowRoot;
  const focused = page.contains(activeElement) ? activeElement : null;
  const wanted = new Set([
    focused,
    pressed,
    ...edited,
    ...page.querySelectorAll(STATEFUL_ELEMENTS),
  ]);
  const twins = new Map<Element, Element>();
  const kept: KeptElements = new Map();
  for (const element of wanted) {
    const twin = element && findTwin(element, page, fresh);
    if (!twin) continue;
    twins.set(element, twin);
    keepWithAncestors(element, twin, page, kept);
  }

  function update(element: Element, twin: Element): void {
    copyAttributes(twin, element);
    if (edited.has(element)) return;
    // The value is read first, because that of a <select> or <textarea> leaves with its children.
    const { value, checked } = twin as HTMLInputElement;
    const children = [...twin.childNodes].map((child) => {
      const keptChild = kept.get(child);
      if (keptChild) update(keptChild, child as Element);
      return keptChild ?? child;
    });
    setChildren(element, children);
    if (element.matches('input, select, textarea')) setValue(element, value, checked);
  }
  update(page, fresh);

  // A field whose surroundings have changed, as when it is wrapped in an error, has to move.
  for (const field of edited) {
    const twin = twins.get(field);
    if (!twin || field.isConnected) continue;
    update(field, twin);
    twin.replaceWith(field);
  }
  if (focused && !tryFocus(focused) && !tryFocus(twins.get(focused))) focusPage(page);
}

/** Puts the focus at the start of a page, so that Tab goes on from there. */
export function focusPage(page: HTMLElement): void {
  page.tabIndex = -1;
  tryFocus(page);
  page.addEventListener('focusout', () => page.removeAttribute('tabindex'), { once: true });
}

/** The element of `fresh` that stands for one of `page`, if there is no doubt about which that is. */
function findTwin(element: Element, page: Element, fresh: Element): Element | undefined {
  const signature = signatureOf(element);
  const findAlike = (root: Element) =>
    [...root.getElementsByTagName(element.localName)].filter(
      (other) => signatureOf(other) === signature,
    );
  const [before, after] = [findAlike(page), findAlike(fresh)];
  return before.length === after.length ? after[before.indexOf(element)] : undefined;
}

function signatureOf(element: Element): string {
  const isChoice = element.matches('button, [type=checkbox], [type=radio]');
  return [
    // A screen that is not on top may have aliases for its ids.
    ...IDENTIFYING_ATTRIBUTES.map((name) => element.getAttribute(name)?.split(ALIAS_MARK)[0]),
    isChoice && element.getAttribute('value'),
    element.closest('form')?.getAttribute('action'),
  ].join();
}

/** Keeps an element, unless its ancestors differ from its twin's or one of them cannot stay. */
function keepWithAncestors(
  element: Element,
  twin: Element,
  page: Element,
  kept: KeptElements,
): boolean {
  const [parent, twinParent] = [element.parentElement, twin.parentElement];
  if (element.localName !== twin.localName || !parent || !twinParent) return false;
  if (element === page) return true;
  if (kept.has(twin)) return kept.get(twin) === element;
  // A custom element with no shadow root has probably worked on its children, and must start again.
  const takesNewChildren = !twin.shadowRoot && (element.shadowRoot || !isCustom(element));
  const canStay =
    !!takesNewChildren &&
    ![...kept.values()].includes(element) &&
    keepWithAncestors(parent, twinParent, page, kept);
  if (canStay) kept.set(twin, element);
  return canStay;
}

const isCustom = (element: Element): boolean => element.localName.includes('-');

function copyAttributes(from: Element, to: Element): void {
  // A custom element may have given itself any attribute.
  const oldNames = isCustom(to) && to.localName !== 'nav-page' ? [] : to.getAttributeNames();
  for (const name of oldNames) {
    if (!from.hasAttribute(name) && !CLIENT_ATTRIBUTES.includes(name)) to.removeAttribute(name);
  }
  for (const name of from.getAttributeNames()) {
    // Unlike `setAttribute()`, this takes every name that the parser does, such as `@click`.
    const attribute = from.getAttributeNode(name) as Attr;
    if (to.getAttribute(name) !== attribute.value)
      to.setAttributeNode(attribute.cloneNode() as Attr);
  }
}

/** Does what `replaceChildren()` does, but leaves the children that stay where they are. */
function setChildren(parent: Element, children: readonly Node[]): void {
  const staying = new Set(children);
  for (const child of [...parent.childNodes]) {
    if (!staying.has(child)) parent.removeChild(child);
  }
  let next = parent.firstChild;
  for (const child of children) {
    if (child === next) next = next.nextSibling;
    else parent.insertBefore(child, next);
  }
}

function setValue(element: Element, value: string, checked: boolean): void {
  const field = element as HTMLInputElement;
  // Setting the same value would move the caret.
  if (field.value !== value) field.value = value;
  if ('checked' in field) field.checked = checked;
}
