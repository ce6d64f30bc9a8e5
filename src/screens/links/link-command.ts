import type { Action, Command } from '../../navigation/commands/commands.js';
import type { StackEntry } from '../../navigation/entries/stack-entry.js';
import type { NavigatorCore } from '../../navigation/navigator-core.js';
import type { Match } from '../../navigation/routes/route-table.js';
import { isOverlay } from '../../navigation/stack/state.js';
import {
  dataOption,
  normalizeKeyword,
  normalizeValue,
  parseBoolean,
} from '../../support/attribute-values.js';
import { composedContains } from '../../support/composed-tree.js';
import type { Link } from '../hosts.js';

/**
 * The command that a pressed link stands for, with its `data-route-…` options.
 *
 * @param shown The entries that are on screen, bottom first.
 */
export function linkCommand(
  link: Link,
  core: NavigatorCore,
  shown: readonly StackEntry[],
): Command {
  return {
    action: linkAction(link, core, shown),
    transition: dataOption(link.element, 'route-transition') ?? link.transition,
    source: link.element,
  };
}

function linkAction(
  { element, route }: Link,
  core: NavigatorCore,
  shown: readonly StackEntry[],
): Action {
  const isSet = (name: string) => parseBoolean(element.getAttribute(`data-route-${name}`));
  const popUpTo = dataOption(element, 'route-pop-up-to');
  const inclusive = isSet('inclusive');
  const result = element.getAttribute('data-route-result');

  const keyword = normalizeKeyword(route);
  // Only `back` can carry a result, so `up` with one is a `back`.
  if (keyword === 'up' && result === null) return { type: 'up' };
  if (keyword === 'up' || keyword === 'back') {
    const options = { to: popUpTo, inclusive };
    return { type: 'back', options: result === null ? options : { ...options, result } };
  }

  const url = normalizeValue(route);
  const target = core.table.find(url, core.snapshot.current?.url);
  if (!popUpTo && isPageBeneathOverlay(target, shown)) return { type: 'back', options: {} };
  const options = {
    popUpTo: popUpTo ?? entryToPushOn(element, target, core, shown),
    inclusive: inclusive && popUpTo !== undefined,
    replace: isSet('replace'),
    singleTop: isSet('single-top'),
  };
  return { type: 'navigate', url, options };
}

/** A server's form is cancelled by a link to the page that it came from, which must not open twice. */
function isPageBeneathOverlay(target: Match | undefined, shown: readonly StackEntry[]): boolean {
  const [beneath, top] = shown.slice(-2);
  return (
    !!top && isOverlay(top) && !!target?.destination.options.pages && target.url === beneath?.url
  );
}

/**
 * The entry that a link pushes onto, if that is not the top of the stack. A link in the list pane
 * replaces the detail beside it, and any link replaces a screen that is still loading.
 */
function entryToPushOn(
  element: Element,
  target: Match | undefined,
  core: NavigatorCore,
  shown: readonly StackEntry[],
): StackEntry | undefined {
  const { current } = core.snapshot;
  const [list, detail] = shown;
  const hasTwoPanes = detail && !isOverlay(detail);
  const opensPage = target && !isOverlay(target);
  const isInList = list?.element && composedContains(list.element, element);
  const entry = hasTwoPanes && opensPage && isInList ? list : shown.at(-1);
  return entry === current ? undefined : entry;
}
