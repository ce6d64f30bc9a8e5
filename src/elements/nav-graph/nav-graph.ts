import { css } from '@lit/reactive-element';
import type { RouteLike } from '../../navigation/routes/route.js';
import type { Guard } from '../../navigation/types/index.js';
import { RouteMember } from '../internal/route-member.js';

/**
 * A group of destinations, such as the steps of a form or the screens of one tab. Their entries
 * share `entry.graph`, which lasts until the last of them leaves the stack. It draws nothing itself.
 *
 * @summary Groups destinations that share state and a guard. With `tab`, it has a stack of its own.
 *
 * @slot - Its destinations and nested graphs. Their routes stay absolute.
 *
 * @example
 * ```html
 * <nav-graph tab route="/mail" label="Mail" icon="home">
 *   <nav-destination route="/mail">Inbox</nav-destination>
 *   <nav-destination route="/mail/:id"><template>Message [[id]]</template></nav-destination>
 * </nav-graph>
 * ```
 */
export class NavGraph extends RouteMember {
  static override styles = css`
    :host {
      display: contents !important;
    }
  `;

  static override properties = {
    route: {},
    start: {},
    tab: { type: Boolean },
    label: {},
    icon: {},
    badge: {},
    guard: { attribute: false },
  };

  /** The graph's name, as a path. Navigating to it opens its `start`. */
  route?: RouteLike;
  /** Where it opens. The default is its own route, or else its first destination. */
  start?: RouteLike;
  /** Makes it a tab, which has a back stack of its own and a button in the `<nav-bar>`. */
  tab = false;
  /** A tab's name in the `<nav-bar>`. */
  label?: string;
  /** A tab's icon: a name, SVG path data or an image URL. */
  icon?: string;
  /** A tab's badge: a count or a short text or, when empty, a dot. */
  badge?: string | number | null;
  /** Guards every navigation to its screens. Return `false` to veto, or a URL to redirect. */
  guard?: Guard;
}
