import type { BarAction } from '../nav-action/registry.js';

// Room in the bar is counted in icon buttons, as on Android, so no action has to be measured.

/** How many icon buttons the narrowest bar holds. */
export const MIN_CAPACITY = 2;
/** The bar holds one more icon button from each of these widths. They are Android's. */
const CAPACITY_STEPS_PX = [360, 500, 600];
/** A text button of about this many characters is as wide as an icon button. */
const CHARACTERS_PER_BUTTON = 6;

export interface FittedActions {
  inBar: BarAction[];
  inMenu: BarAction[];
}

/** How many icon buttons a bar of this width holds, counting the overflow menu's. */
export const capacityAt = (widthPx: number): number =>
  MIN_CAPACITY + CAPACITY_STEPS_PX.filter((step) => widthPx >= step).length;

/** Whether a bar of this capacity would need an overflow menu for these actions. */
export function needsMenu(actions: readonly BarAction[], capacity: number, textScale = 1): boolean {
  if (actions.some(({ keywords }) => keywords.show === 'never')) return true;
  return totalSize(actions, textScale) > capacity;
}

/**
 * Divides the actions between the bar and its overflow menu. Both lists keep the given order.
 *
 * @param textScale How many times its usual size the text is. Icons do not grow with it.
 */
export function fitActions(
  actions: readonly BarAction[],
  capacity: number,
  textScale = 1,
): FittedActions {
  const alwaysInBar = actions.filter(({ keywords }) => keywords.show === 'always');
  let room = capacity - totalSize(alwaysInBar, textScale);
  if (needsMenu(actions, capacity, textScale)) room -= 1;

  const fitted: FittedActions = { inBar: [], inMenu: [] };
  for (const action of actions) {
    const { show } = action.keywords;
    // An action that does not fit still uses up the room, so that no later one overtakes it.
    if (show === 'if-room') room -= sizeOf(action, textScale);
    const isInBar = show === 'always' || (show === 'if-room' && room >= 0);
    (isInBar ? fitted.inBar : fitted.inMenu).push(action);
  }
  return fitted;
}

/** The width of an action, in icon buttons. A text button's padding counts as one character. */
function sizeOf({ icon, label }: BarAction, textScale: number): number {
  if (icon) return 1;
  return Math.ceil((((label?.length ?? 0) + 1) * textScale) / CHARACTERS_PER_BUTTON);
}

function totalSize(actions: readonly BarAction[], textScale: number): number {
  return actions.reduce((sum, action) => sum + sizeOf(action, textScale), 0);
}
