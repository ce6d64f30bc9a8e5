import type { Command } from '../navigation/commands.js';
import type { NavigatorCore } from '../navigation/navigator-core.js';
import { isOverlay } from '../navigation/state.js';
import type { Visit } from '../navigation/visit.js';
import { isOn, tidyKeyword } from '../support/attribute-values.js';
import { composedContains } from '../support/composed-tree.js';
import type { Link } from './hosts.js';

/** The command that a pressed link stands for, with its `data-route-…` options. */
export function linkCommand({ element, route, transition }: Link, core: NavigatorCore): Command {
  const option = (name: string) => element.getAttribute(`data-route-${name}`) ?? undefined;
  const popUpTo = option('pop-up-to')?.trim().replace(/;$/, '') || undefined;
  const inclusive = isOn(option('inclusive'));
  const rider = { transition: option('transition')?.trim() || transition, source: element };

  const keyword = tidyKeyword(route);
  const result = option('result');
  if (keyword === 'back' || (keyword === 'up' && result !== undefined)) {
    const options = { to: popUpTo, inclusive, ...(result !== undefined && { result }) };
    return { action: { type: 'back', options }, ...rider };
  }
  if (keyword === 'up') return { action: { type: 'up' }, ...rider };

  // From the list beside a detail, the next screen takes the place of the details above it.
  const [list, detail] = core.snapshot.visible as Visit[];
  const isFromList = detail && !isOverlay(detail) && list?.element;
  const options = {
    popUpTo: popUpTo ?? (isFromList && composedContains(isFromList, element) ? list : undefined),
    inclusive: inclusive && !!popUpTo,
    replace: isOn(option('replace')),
    singleTop: isOn(option('single-top')),
  };
  return { action: { type: 'navigate', url: route.replace(/;$/, ''), options }, ...rider };
}
