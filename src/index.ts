export { SegueError } from './support/segue-error.js';
