import { SegueError } from '../support/segue-error.js';

/**
 * The error for a framework that is too old for its helpers. The peer dependencies in package.json
 * accept any version, because npm would otherwise refuse to install the tags beside an old one.
 */
export function unsupportedVersion(
  framework: string,
  installed: string,
  oldest: string,
): SegueError {
  return new SegueError(
    'unsupported-version',
    `segue-elements/${framework.toLowerCase()} needs ${framework} ${oldest} or later, but ${installed} is installed. Upgrade ${framework}, or use the tags without these helpers.`,
  );
}
