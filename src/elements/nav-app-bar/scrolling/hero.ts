/** Anything taller than this share of the scroller holds more than the hero. */
const MAX_HERO_SHARE = 0.8;

/**
 * The block that a screen starts with, such as a photo. It is the outermost first child that does
 * not fill the scroller.
 */
export function findHero(screen: Element, scroller: Element): HTMLElement | undefined {
  const maxHeight = scroller.clientHeight * MAX_HERO_SHARE;
  let hero = firstBoxIn(screen.children);
  while (hero && hero.offsetHeight > maxHeight) {
    const inner = firstBoxIn(hero.children) ?? firstBoxIn(hero.shadowRoot?.children ?? []);
    // A hero may fill the scroller by itself. Then what is first inside it does not start with it.
    if (!inner || inner.getBoundingClientRect().top > hero.getBoundingClientRect().top + 1) break;
    hero = inner;
  }
  return hero;
}

function firstBoxIn(elements: Iterable<Element>): HTMLElement | undefined {
  for (const element of elements) {
    if (!(element instanceof HTMLElement)) continue;
    const { display, position } = getComputedStyle(element);
    const box = display === 'contents' ? firstBoxIn(element.children) : element;
    if (box?.offsetHeight && position !== 'fixed') return box;
  }
  return undefined;
}
