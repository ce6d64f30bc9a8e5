import type { Entry } from '../../../navigation/types/index.js';
import { AddedStyles } from '../../../screens/layout/added-styles.js';
import { roomRule, SIDES, type BarName } from './screen-room.js';

/** A scroller that has taken over a bar's room has this attribute, followed by the bar's name. */
const ATTRIBUTE = 'data-room';

let sheet: CSSStyleSheet | undefined;

function addRoomRules(scroller: Element): void {
  if (!sheet) {
    const rules = Object.entries(SIDES).map(([name, { edge, pseudoElement }]) =>
      roomRule(`[${ATTRIBUTE}-${name}]${pseudoElement}`, edge),
    );
    sheet = new CSSStyleSheet();
    sheet.replaceSync(rules.join(''));
  }
  const root = scroller.getRootNode() as Document | ShadowRoot;
  const sheets = root.adoptedStyleSheets;
  if (!sheets.includes(sheet)) root.adoptedStyleSheets = [...sheets, sheet];
}

/** Moves a bar's room from a screen's frame into its `data-scroller`, so that it scrolls away. */
export class DeclaredRoom {
  readonly #name: BarName;
  readonly #styles = new AddedStyles();

  constructor(name: BarName) {
    this.#name = name;
  }

  update({ element, scroller }: Entry): void {
    if (!element) return;
    const isDeclared = !!scroller?.hasAttribute('data-scroller');
    const { pseudoElement } = SIDES[this.#name];
    this.#styles.set(
      element,
      isDeclared ? `slot${pseudoElement} { content: none !important }` : '',
    );
    if (!scroller || !isDeclared) return;
    addRoomRules(scroller);
    scroller.toggleAttribute(`${ATTRIBUTE}-${this.#name}`, true);
  }
}
