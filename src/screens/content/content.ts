import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import { normalizeKeyword } from '../../support/attribute-values.js';
import { isThenable } from '../../support/is-thenable.js';
import { SegueError, wrapError } from '../../support/segue-error.js';
import type { DestinationSource } from './destination-source.js';
import { stampTemplate } from './stamp-template.js';

/** Where a destination's content comes from. All but `children` are made anew for each entry. */
export type ContentKind = 'children' | 'template' | 'component' | 'mount' | 'fetch';

/** Undoes what making the content set up, just before the content is removed. */
export type CleanUp = () => void;

/** The custom element that a destination names in `component`. */
interface ScreenComponent extends HTMLElement {
  entry?: StackEntry;
  updateComplete?: Promise<unknown>;
}

const CUSTOM_ELEMENT_NAME = /^[a-z][\w.]*-[\w.-]*$/;

const templateOf = (source: Element) =>
  source.querySelector<HTMLTemplateElement>(':scope > template');

/** The kind of content that a destination has. If it has several, this picks one. */
export function contentKindOf(source: DestinationSource): ContentKind {
  if (source.fetch) return 'fetch';
  if (source.mount) return 'mount';
  if (source.component?.trim()) return 'component';
  return templateOf(source) ? 'template' : 'children';
}

/** Makes an entry's own content in `container`. A failure becomes the entry's `error`. */
export function createContent(
  source: DestinationSource,
  entry: StackEntry,
  container: HTMLElement,
  report: (error: unknown) => void,
): CleanUp | undefined {
  const kind = contentKindOf(source);
  if (kind === 'fetch') return entry.destination.options.pages?.mount(entry, container);
  if (kind === 'mount') return callMount(source, entry, container);
  if (kind === 'component') return createComponent(source.component ?? '', entry, container);
  const template = templateOf(source);
  return template ? stampTemplate(template, entry, container, report) : undefined;
}

/** The tag that `component` names. People also write it as `<place-page>` or `<place-page/>`. */
export const componentTagOf = (name: string): string =>
  normalizeKeyword(name).replace(/^<|\/?>$/g, '');

function createComponent(name: string, entry: StackEntry, container: Element): undefined {
  const tag = componentTagOf(name);
  if (!CUSTOM_ELEMENT_NAME.test(tag)) {
    const message = `component="${name}" is not the name of a custom element. Use its tag, such as "place-page".`;
    entry.fail(new SegueError('bad-component', message));
    return;
  }

  const component: ScreenComponent = document.createElement(tag);
  component.entry = entry;
  container.append(component);
  entry.waitUntil(
    customElements.whenDefined(tag).then(() => {
      entry.recoverFrom('bad-component');
      return component.updateComplete;
    }),
  );
}

function callMount(
  source: DestinationSource,
  entry: StackEntry,
  container: HTMLElement,
): CleanUp | undefined {
  const fail = (cause: unknown) =>
    entry.fail(
      wrapError('mount-failed', `Mounting "${entry.url}" failed`, cause, 'Fix its mount.'),
    );
  const callIfFunction = (result: unknown) => {
    if (typeof result === 'function') result.call(null);
  };

  try {
    const result = source.mount?.(entry, container);
    if (!isThenable(result)) return () => callIfFunction(result);
    const mounted = Promise.resolve(result).catch(fail);
    entry.waitUntil(mounted);
    return () => {
      mounted.then(callIfFunction).catch(fail);
    };
  } catch (error) {
    fail(error);
    return undefined;
  }
}
