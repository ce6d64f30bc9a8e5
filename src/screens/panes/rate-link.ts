import { getOwn, isSameJson } from '../../navigation/json.js';
import { parseAppUrl } from '../../navigation/routes/app-url.js';
import type { Match } from '../../navigation/routes/route-table.js';

/**
 * How well a link stands for an open screen: 0 if it leads to another, and otherwise the more the
 * closer it is. The screen may have changed its query since it was opened, as by choosing a tab.
 */
export function rateLink(link: Match, open: Match): number {
  const { segments, query } = parseAppUrl(link.url);
  const hasSamePath =
    link.destination.route === open.destination.route &&
    isSameJson(segments, parseAppUrl(open.url).segments);
  if (!hasSamePath) return 0;
  if (isSameJson(link.args, open.args)) return Infinity;
  const agrees = ([name]: readonly [string, string]) =>
    isSameJson(getOwn(link.args, name), getOwn(open.args, name));
  return query.every(agrees) ? 1 + query.length : 0;
}
