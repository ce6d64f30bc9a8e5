export { checkHistoryAttributes } from './check-history-attributes.js';
export { checkMarkup } from './check-markup.js';
export { HostExtras } from './host-extras.js';
