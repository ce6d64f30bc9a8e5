import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { isThenable } from '../../support/is-thenable.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import type { DestinationSource } from './destination-source.js';
import { stampTemplate } from './stamp-template.js';

export type ContentKind = 'children' | 'template' | 'component' | 'mount';

type Report = (error: unknown) => void;
type Page = HTMLElement & { entry?: StackEntry; updateComplete?: Promise<unknown> };

/** How long a component's tag may stay undefined before that is reported. */
const DEFINITION_WAIT = 5000;

const templateOf = (source: Element) =>
  source.querySelector<HTMLTemplateElement>(':scope > template');

export function contentKind(source: DestinationSource): ContentKind {
  if (source.mount) return 'mount';
  if (source.component?.trim()) return 'component';
  return templateOf(source) ? 'template' : 'children';
}

function createComponent(name: string, visit: StackEntry, container: Element): () => void {
  const tag = normalizeKeyword(name).replace(/^<|\/?>$/g, '');
  const refuse = (problem: string) =>
    visit.fail(new SegueError('bad-component', `component="${name}" ${problem}`));
  if (!/^[a-z][\w.]*-[\w.-]*$/.test(tag)) {
    refuse('is not the name of a custom element. Use its tag, such as "place-page".');
    return () => {};
  }
  const page: Page = document.createElement(tag);
  page.entry = visit;
  container.append(page);
  visit.waitUntil(customElements.whenDefined(tag).then(() => page.updateComplete));
  const timer = setTimeout(() => {
    if (!customElements.get(tag)) refuse('is not defined. Import its module, or name that in src.');
  }, DEFINITION_WAIT);
  return () => clearTimeout(timer);
}

function callMount(source: DestinationSource, visit: StackEntry, container: HTMLElement) {
  const fail = (cause: unknown) =>
    visit.fail(
      wrapError('mount-failed', `Mounting "${visit.url}" failed`, cause, 'Mend its mount.'),
    );
  const clean = (cleanUp: unknown) => void (typeof cleanUp === 'function' && cleanUp.call(null));
  try {
    const result = source.mount?.(visit, container);
    if (!isThenable(result)) return () => clean(result);
    const mounted = Promise.resolve(result).catch(fail);
    visit.waitUntil(mounted);
    return () => void mounted.then(clean).catch(fail);
  } catch (error) {
    fail(error);
    return () => {};
  }
}

/** Puts a visit's own content into `container`. Returns its clean-up. */
export function createContent(
  source: DestinationSource,
  visit: StackEntry,
  container: HTMLElement,
  report: Report,
): () => void {
  const kind = contentKind(source);
  if (kind === 'mount') return callMount(source, visit, container);
  if (kind === 'component') return createComponent(source.component ?? '', visit, container);
  return stampTemplate(templateOf(source) as HTMLTemplateElement, visit, container, report);
}
