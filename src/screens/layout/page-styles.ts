import { css } from '@lit/reactive-element';

/** The rules that cannot be in a shadow root of Segue's own. */
const styles = css`
  /* A reset of the page's would outrank a :host rule. This yields only to a rule for the screen. */
  div:where(nav-destination > [data-screen]) {
    padding: inherit;
  }
  @media print {
    nav-destination [data-scroller] {
      height: auto !important;
      max-height: none !important;
      overflow: visible !important;
    }
  }
`;

/** Adds Segue's rules to the document or shadow root that `element` is in, unless it has them. */
export function addPageStyles(element: Element): void {
  const root = element.getRootNode() as Partial<DocumentOrShadowRoot>;
  const sheets = root.adoptedStyleSheets;
  const sheet = styles.styleSheet;
  if (sheet && sheets && !sheets.includes(sheet)) root.adoptedStyleSheets = [...sheets, sheet];
}
