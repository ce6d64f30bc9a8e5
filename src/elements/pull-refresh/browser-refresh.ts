import { css } from 'lit';

/** Older versions of Chrome take the viewport's value from the body. The page's own rules win. */
const styles = css`
  :where(html, body) {
    overscroll-behavior-y: contain;
  }
`;

const blockers = new Set<Element>();

/** Turns the browser's own pull-to-refresh off, for as long as any `owner` asks for that. */
export function blockBrowserRefresh(owner: Element, isBlocked: boolean): void {
  if (isBlocked) blockers.add(owner);
  else blockers.delete(owner);

  const sheet = styles.styleSheet!;
  const sheets = document.adoptedStyleSheets;
  if (sheets.includes(sheet) === blockers.size > 0) return;
  document.adoptedStyleSheets =
    blockers.size > 0 ? [sheet, ...sheets] : sheets.filter((other) => other !== sheet);
}
