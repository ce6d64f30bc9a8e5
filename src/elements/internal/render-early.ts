import { render, type LitElement } from 'lit';

/**
 * Renders a tag's template as soon as the tag is connected. Lit would do so in a microtask, and until
 * then the children have no slot and no size: a virtual list would measure its new rows as empty.
 * The first update still comes when it would, and reuses this DOM.
 */
export function renderEarly(tag: LitElement, getTemplate: () => unknown): void {
  // A root that has content was rendered before, or by a server. One that awaits hydration is unset.
  const isEmpty = tag.renderRoot?.childElementCount === 0;
  if (isEmpty) render(getTemplate(), tag.renderRoot, tag.renderOptions);
}
