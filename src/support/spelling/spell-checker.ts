export { checkOptions } from './check-options.js';
export { watchMarkup } from './watch-markup.js';
