import { fillBindings, splitBindings } from '../../navigation/entries/bindings.js';
import type { Entry } from '../../navigation/types.js';
import { tryOrReport } from '../../support/segue-error.js';
import { attributeValue, isUnbindable, refusal, UNBINDABLE } from './bind-attribute.js';

type Report = (error: unknown) => void;

/** Calls `write` when the entry gives the bound text another value. */
function binding(parts: readonly string[], entry: Entry, write: (text: string) => void) {
  let written: string | undefined;
  return () => {
    const text = fillBindings(parts, entry);
    if (text !== written) write((written = text));
  };
}

function* attributeBindings(element: Element, entry: Entry, report: Report) {
  for (const attribute of [...element.attributes]) {
    const { name, namespaceURI, value } = attribute;
    const parts = splitBindings(value);
    // The label of a nested destination is filled from that destination's own entries.
    if (parts.length < 2 || (element.localName === 'nav-destination' && name === 'label')) continue;
    if (isUnbindable(element, attribute)) {
      element.removeAttribute(name);
      report(refusal(`<${element.localName} ${name}>`));
      continue;
    }
    yield binding(parts, entry, () => {
      const text = tryOrReport(() => attributeValue(element, name, parts, entry), report);
      if (text == null) element.removeAttribute(name);
      else if (namespaceURI) element.setAttributeNS(namespaceURI, name, text);
      else element.setAttribute(name, text);
    });
  }
}

function* bindings(parent: Node, entry: Entry, report: Report, inside = ''): Generator<() => void> {
  for (const node of parent.childNodes) {
    if (node instanceof Text) {
      const parts = splitBindings(node.data);
      if (parts.length < 2) continue;
      if (inside) report(refusal(`<${inside}>`));
      else yield binding(parts, entry, (text) => (node.data = text));
    } else if (node instanceof Element) {
      const { localName } = node;
      yield* attributeBindings(node, entry, report);
      const isScene = node instanceof HTMLTemplateElement && parent.nodeName !== 'NAV-DESTINATION';
      const unbindable = inside || (UNBINDABLE.test(localName) ? localName : '');
      yield* bindings(isScene ? node.content : node, entry, report, unbindable);
    }
  }
}

/** Fills a copy of `template` from `entry` and appends it. Returns what stops it following. */
export function stampTemplate(
  template: HTMLTemplateElement,
  entry: Entry,
  container: Element,
  report: Report,
): () => void {
  // The copy stays in the template's inert document until it is filled: nothing loads or upgrades.
  const copy = template.content.cloneNode(true) as DocumentFragment;
  // React puts a template's children on the element itself.
  for (const child of template.childNodes) copy.append(child.cloneNode(true));
  const updates = [...bindings(copy, entry, report)];
  const stop = entry.subscribe(() => updates.forEach((update) => update()));
  container.append(copy);
  return stop;
}
