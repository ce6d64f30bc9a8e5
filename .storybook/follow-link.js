import { NAVIGATE_URL } from 'storybook/internal/core-events';
import { addons } from 'storybook/preview-api';
import { isPlainClick } from '../src/support/presses.ts';

/**
 * A click handler that opens a page or a heading of the catalogue in place, where a plain link would
 * load the whole catalogue again.
 */
export function followLink(event) {
  const href = event.target.closest('a')?.getAttribute('href');
  if (!href || !/^(#|\.\/\?path=)/.test(href) || !isPlainClick(event)) return;
  event.preventDefault();
  addons.getChannel().emit(NAVIGATE_URL, href.replace(/^\.\//, ''));
}
