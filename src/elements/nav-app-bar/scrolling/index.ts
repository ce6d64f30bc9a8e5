export { ScreenFit } from '../screen-fit.js';
export { renderExtension, renderHeadline } from './headline.js';
export { PaneScrolling } from './pane-scrolling.js';
