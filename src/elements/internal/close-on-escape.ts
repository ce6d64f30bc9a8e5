import { composedContains } from '../../support/composed-tree.js';
import { isShown } from '../../support/environment.js';
import { pageWide } from '../../support/page-wide.js';

/**
 * The page's open panels, in the order in which they opened. Every copy of the package on the page
 * shares this set, so its shape cannot be changed.
 */
export type OpenPanels = Set<Element>;

const openPanels = () => pageWide<OpenPanels>('open-panels', () => new Set());

/**
 * Calls `close` when Escape is pressed and is meant for `panel`, rather than for another open panel
 * or a dialog above it. Returns a function to call once the panel has closed.
 */
export function closeOnEscape(panel: Element, close: () => void): () => void {
  const handleKeyDown = (event: KeyboardEvent) => {
    if (event.key !== 'Escape' || event.defaultPrevented || event.isComposing) return;
    if (panelToClose(event) !== panel) return;
    // Otherwise the same key press would also close a dialog around the panel.
    event.preventDefault();
    close();
  };

  openPanels().add(panel);
  document.addEventListener('keydown', handleKeyDown);
  return () => {
    openPanels().delete(panel);
    document.removeEventListener('keydown', handleKeyDown);
  };
}

/**
 * The panel that has the focus or, if none has, the one that opened last. When the key was pressed
 * in a modal dialog or a popover, only the panels inside that count.
 */
function panelToClose(event: KeyboardEvent): Element | undefined {
  const path = event.composedPath().filter((target) => target instanceof Element);
  const scope = path.find((element) => element.matches(':modal, [popover]')) ?? document;
  const panels = [...openPanels()].filter(
    (panel) => isShown(panel) && composedContains(scope, panel),
  );
  return panels.findLast((panel) => path.includes(panel)) ?? panels.at(-1);
}
