import { fillBindings, splitBindings } from '../../navigation/entries/bindings.js';
import type { Entry } from '../../navigation/types/index.js';
import { SegueError, tryOrReport } from '../../support/segue-error.js';
import { fillAttribute, isUnsafeAttribute, isUnsafeElement } from './bind-attribute.js';

/** A text node or attribute that has at least one `[[…]]` in it. */
interface Binding {
  /** Its text, split into literals and bindings by `splitBindings()`. */
  readonly parts: readonly string[];
  write(text: string): void;
  /** The text that was written last. */
  text?: string;
}

/**
 * Appends a copy of `template` to `container`, and keeps its `[[…]]` bindings filled from `entry`.
 *
 * @returns A function that stops the updates.
 */
export function stampTemplate(
  template: HTMLTemplateElement,
  entry: Entry,
  container: Element,
  report: (error: unknown) => void,
): () => void {
  // The copy stays in the template's inert document until it is filled: nothing loads or upgrades.
  const copy = template.content.cloneNode(true) as DocumentFragment;
  // React puts a template's children on the element itself, and not in its `content`.
  for (const child of template.childNodes) copy.append(child.cloneNode(true));

  const bindings = findBindings(copy, entry, report);
  const unsubscribe = entry.subscribe(() => {
    for (const binding of bindings) {
      const text = fillBindings(binding.parts, entry);
      if (text === binding.text) continue;
      binding.text = text;
      binding.write(text);
    }
  });
  container.append(copy);
  return unsubscribe;
}

/** Finds the bindings under `root`. Those that could run as code are reported and left out. */
function findBindings(root: Node, entry: Entry, report: (error: unknown) => void): Binding[] {
  const bindings: Binding[] = [];

  function reportUnsafe(place: string): void {
    report(
      new SegueError(
        'unsafe-binding',
        `A [[…]] in <${place}> could run as code, so it was left out. Bind a data- attribute and read that, or use a component.`,
      ),
    );
  }

  function addText(node: Text, unsafeAncestor: Element | undefined): void {
    const parts = splitBindings(node.data);
    if (!hasBindings(parts)) return;
    if (unsafeAncestor) return reportUnsafe(unsafeAncestor.localName);
    bindings.push({
      parts,
      write(text) {
        node.data = text;
      },
    });
  }

  function addAttribute(element: Element, { name, namespaceURI, value }: Attr): void {
    const parts = splitBindings(value);
    // The label of a nested destination is filled from that destination's own entries.
    const isNestedLabel = element.localName === 'nav-destination' && name === 'label';
    if (!hasBindings(parts) || isNestedLabel) return;
    if (isUnsafeAttribute(element, name)) {
      element.removeAttribute(name);
      return reportUnsafe(`${element.localName} ${name}`);
    }
    bindings.push({
      parts,
      write() {
        const text = tryOrReport(() => fillAttribute(element, name, parts, entry), report);
        if (text == null) element.removeAttribute(name);
        else if (namespaceURI) element.setAttributeNS(namespaceURI, name, text);
        else element.setAttribute(name, text);
      },
    });
  }

  function addChildren(parent: Node, unsafeAncestor?: Element): void {
    for (const node of parent.childNodes) {
      if (node instanceof Text) addText(node, unsafeAncestor);
      if (!(node instanceof Element)) continue;
      for (const attribute of [...node.attributes]) addAttribute(node, attribute);
      // A nested destination's template is for its own entries. Any other is filled from this one.
      const isOwnTemplate =
        node instanceof HTMLTemplateElement && parent.nodeName !== 'NAV-DESTINATION';
      addChildren(
        isOwnTemplate ? node.content : node,
        unsafeAncestor ?? (isUnsafeElement(node) ? node : undefined),
      );
    }
  }

  addChildren(root);
  return bindings;
}

const hasBindings = (parts: readonly string[]): boolean => parts.length > 1;
