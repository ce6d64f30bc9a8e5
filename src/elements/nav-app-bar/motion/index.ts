// Every app bar fetches this code, so it also brings what a small bar needs to publish its inset.
export { ScreenFit } from '../screen-fit.js';
export { AppBarMotion } from './app-bar-motion.js';
