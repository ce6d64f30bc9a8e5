import { css } from '@lit/reactive-element';
import type { Rect } from '../../motion/screen-change/index.js';

/**
 * A style sheet that holds a frame at `rect`. An inline style would be an attribute in the light
 * DOM, and custom properties would be inherited by all of the content, and restyle it.
 */
export function createPinSheet(
  position: 'absolute' | 'fixed',
  { left, top, width, height }: Rect,
): CSSStyleSheet {
  const declarations = {
    position,
    inset: 'auto',
    left: `${left}px`,
    top: `${top}px`,
    width: `${width}px`,
    height: `${height}px`,
    margin: '0',
  };
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(':host {}');
  const { style } = sheet.cssRules[0] as CSSStyleRule;
  for (const [name, value] of Object.entries(declarations)) {
    style.setProperty(name, value, 'important');
  }
  return sheet;
}

/**
 * A frame that is pinned as a window onto its content. The frame itself becomes an invisible box
 * the size of the scroll port, and the slot is placed and painted as the frame was.
 */
export const pinnedWindow = css`
  :host {
    max-width: none !important;
    min-height: 0 !important;
    border: 0 !important;
    padding: 0 !important;
    background: none !important;
    pointer-events: none;
  }
  .scroller {
    position: absolute;
    inset: 0;
    overflow: hidden;
    /* An app bar sets this. Without it, the declaration has no effect. */
    clip-path: inset(var(--_covered-top) 0 0);
  }
  slot {
    position: absolute;
    box-sizing: border-box;
    pointer-events: auto;
  }
`;
