import { css } from '@lit/reactive-element';

/** The rules that cannot be in a shadow root of Segue's own. */
const styles = css`
  /* A reset of the page's would outrank a :host rule. This yields only to a rule for the screen. */
  div:where(nav-destination > [data-screen]) {
    padding: inherit;
  }
`;

/** Adds rules to the document or shadow root that `node` is in, unless it has them. */
export function addPageStyles(node: Node, { styleSheet: sheet } = styles): void {
  const root = node.getRootNode() as Partial<DocumentOrShadowRoot>;
  const sheets = root.adoptedStyleSheets;
  if (sheet && sheets && !sheets.includes(sheet)) root.adoptedStyleSheets = [...sheets, sheet];
}
