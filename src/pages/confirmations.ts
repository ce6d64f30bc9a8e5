// Many sites guard a deletion with `onsubmit="return confirm('Sure?')"`. A fetched page loses that
// handler, and the form would then be sent unasked. So Segue asks the question itself.

const ATTRIBUTE = 'data-segue-confirm';
/** It is asked if the handler builds its question with code. */
const GENERAL_QUESTION = 'Are you sure?';
const CONFIRM_CALL = /\bconfirm\s*\(\s*(?:(['"])((?:\\.|(?!\1)[^\\])*)\1\s*\))?/;
const ESCAPE = /\\(?:u([\da-f]{4})|(.))/gi;

/** The event that sets an element off. */
const eventTypeOf = (element: Element) => (element.localName === 'form' ? 'submit' : 'click');

/** Notes the question of an event handler attribute that is about to be removed, if it asks one. */
export function keepConfirmation(element: Element, name: string): void {
  const code = element.getAttribute(name) ?? '';
  const call = name === `on${eventTypeOf(element)}` && CONFIRM_CALL.exec(code);
  if (!call || !/\breturn\b/.test(code)) return;
  element.setAttribute(ATTRIBUTE, call[2]?.replace(ESCAPE, readEscape) ?? GENERAL_QUESTION);
}

function readEscape(_: string, hex: string | undefined, character: string): string {
  if (hex) return String.fromCharCode(parseInt(hex, 16));
  return character === 'n' ? '\n' : character;
}

/** Asks the questions that were noted in a screen, and cancels what the user declines. */
export function watchConfirmations(container: Element): void {
  function ask(event: Event): void {
    const asker = event
      .composedPath()
      .find(
        (node): node is Element =>
          node instanceof Element &&
          node.hasAttribute(ATTRIBUTE) &&
          eventTypeOf(node) === event.type,
      );
    if (asker && !confirm(asker.getAttribute(ATTRIBUTE) ?? '')) event.preventDefault();
  }
  for (const type of ['click', 'submit']) container.addEventListener(type, ask, { capture: true });
}
