import { appBarRules, titleRules } from './app-bar.js';
import { actionLinkRules, fabLinkRules } from './buttons.js';
import { tabBarRules, tabLinkRules } from './tab-links.js';

/**
 * The look of the plain HTML that a server puts inside a tag, for when the tag's script is missing
 * or late. Margins and paddings are important, so that a reset such as `* { margin: 0 }` keeps them.
 * Only `base.css` has these rules, since a sheet that a script adopts would come too late.
 *
 * Whenever content is added, Chromium restyles every element that a `:has()` may select. So give
 * each such selector a tag, and never a common one such as `a` to the right of the `:has()`.
 */
export function fallbackRules(): string[] {
  return [
    ...appBarRules(),
    ...titleRules(),
    ...tabBarRules(),
    ...tabLinkRules(),
    ...actionLinkRules(),
    ...fabLinkRules(),
  ];
}
