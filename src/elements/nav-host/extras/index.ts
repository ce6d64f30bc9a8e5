export { guardDoubleClicks } from '../../../screens/links/double-click.js';
export { checkMarkup } from './check-markup.js';
export { HostScroll } from './host-scroll.js';
export { offerSwipeDismiss } from './offer-swipe-dismiss.js';
