import { css } from '@lit/reactive-element';

/**
 * Any rule of the page outranks a `:host` rule, even a reset such as `* { padding: 0 }`. This one
 * is in the page itself, where it outranks a reset and yields to a rule for `[data-screen]`.
 */
const styles = css`
  div:where(nav-destination > [data-screen]) {
    padding: inherit;
  }
`;

/** Adds Segue's rules to the document or shadow root that `element` is in, unless it has them. */
export function addPageStyles(element: Element): void {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  const sheets = root.adoptedStyleSheets;
  const sheet = styles.styleSheet;
  if (sheet && sheets && !sheets.includes(sheet)) root.adoptedStyleSheets = [...sheets, sheet];
}
