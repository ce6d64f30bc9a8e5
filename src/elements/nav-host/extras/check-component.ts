import { componentTagOf, contentKindOf } from '../../../screens/content/content.js';
import type { Screen } from '../../../screens/content/screen.js';
import { SegueError } from '../../../support/segue-error.js';

/** How long a component's tag may stay undefined before that is reported. */
const DEFINITION_TIMEOUT_MS = 5000;

/** Fails a screen whose `component` stays undefined, unless `signal` aborts first. */
export function checkComponent({ entry, source }: Screen, signal: AbortSignal): void {
  const name = source.component ?? '';
  const isMissing = () => !entry.error && !customElements.get(componentTagOf(name));
  if (contentKindOf(source) !== 'component' || !isMissing()) return;

  const timer = setTimeout(() => {
    const message = `component="${name}" is not defined. Import its module, or name that in src.`;
    if (isMissing()) entry.fail(new SegueError('bad-component', message));
  }, DEFINITION_TIMEOUT_MS);
  signal.addEventListener('abort', () => clearTimeout(timer));
}
