import type { NavAction } from '../nav-action/nav-action.js';

/** About as many characters of a text button as take the room of one icon button. */
const CHARACTERS_PER_SLOT = 6;

/** How many icon buttons a bar of this width holds, the menu's included: Android's steps. */
export const slotsIn = (width: number): number =>
  2 + [360, 500, 600].filter((step) => width >= step).length;

const slotsOf = ({ icon, label }: NavAction) =>
  icon ? 1 : Math.ceil(((label?.length ?? 0) + 1) / CHARACTERS_PER_SLOT);

const total = (actions: readonly NavAction[]) =>
  actions.reduce((sum, action) => sum + slotsOf(action), 0);

/** Parts the actions between the bar and its menu. Each part keeps their order. */
export function fitActions(
  actions: readonly NavAction[],
  slots: number,
): { inBar: NavAction[]; inMenu: NavAction[] } {
  const showing = (show: string) => actions.filter(({ keywords }) => keywords.show === show);
  const needsMenu = showing('never').length > 0 || total(actions) > slots;
  let room = slots - total(showing('always')) - (needsMenu ? 1 : 0);
  const fitting = new Set([
    ...showing('always'),
    ...showing('if-room').filter((action) => (room -= slotsOf(action)) >= 0),
  ]);
  return {
    inBar: actions.filter((action) => fitting.has(action)),
    inMenu: actions.filter((action) => !fitting.has(action)),
  };
}
