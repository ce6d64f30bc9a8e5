import type { Command } from '../../navigation/commands/commands.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import { isOverlay } from '../../navigation/stack/state.js';
import {
  dataOption,
  normalizeKeyword,
  normalizeValue,
  parseBoolean,
} from '../../support/attribute-values.js';
import { composedContains } from '../../support/composed-tree.js';
import type { Link } from '../hosts.js';

/** The visit that a link pushes on, where that is not simply the top one. */
function pushesOn(
  element: Element,
  url: string,
  core: NavigatorCore,
  shown: readonly StackEntry[],
) {
  const [list, detail] = shown;
  const target = core.table.find(url, core.snapshot.current?.url);
  const hasPanes = detail && !isOverlay(detail) && target && !isOverlay(target);
  // A link in the list swaps the detail, and any link drops a screen that is still loading.
  const isInList = hasPanes && list?.element && composedContains(list.element, element);
  const base = isInList ? list : shown.at(-1);
  return base !== core.snapshot.current ? base : undefined;
}

/** The command that a pressed link stands for, with its `data-route-…` options. */
export function linkCommand(
  { element, route, transition }: Link,
  core: NavigatorCore,
  shown: readonly StackEntry[],
): Command {
  const option = (name: string) => element.getAttribute(`data-route-${name}`) ?? undefined;
  const popUpTo = dataOption(element, 'route-pop-up-to');
  const inclusive = parseBoolean(option('inclusive'));
  const rider = {
    transition: dataOption(element, 'route-transition') ?? transition,
    source: element,
  };

  const keyword = normalizeKeyword(route);
  const result = option('result');
  if (keyword === 'back' || (keyword === 'up' && result !== undefined)) {
    const options = { to: popUpTo, inclusive, ...(result !== undefined && { result }) };
    return { action: { type: 'back', options }, ...rider };
  }
  if (keyword === 'up') return { action: { type: 'up' }, ...rider };

  const url = normalizeValue(route);
  const options = {
    popUpTo: popUpTo ?? pushesOn(element, url, core, shown),
    inclusive: inclusive && !!popUpTo,
    replace: parseBoolean(option('replace')),
    singleTop: parseBoolean(option('single-top')),
  };
  return { action: { type: 'navigate', url, options }, ...rider };
}
