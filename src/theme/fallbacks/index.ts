import { appBarRules, titleRules } from './app-bar.js';
import { actionLinkRules, fabLinkRules } from './buttons.js';
import { tabBarRules, tabLinkRules } from './tab-links.js';

/**
 * The look of the plain HTML that a server puts inside a tag, for when the tag's script is missing
 * or late. Margins and paddings are important, so that a reset such as `* { margin: 0 }` keeps them.
 * Only `base.css` has these rules, since a sheet that a script adopts would come too late.
 *
 * Do not select a common element, such as `a`, to the right of a `:has()`. Chromium would restyle
 * every one of them in the document whenever content is added.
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
