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
 * @slot - The graph's destinations and nested graphs. Write their routes in full, because the graph's route is not added as a prefix.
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

  /**
   * The path that names the graph, such as `/checkout`. Navigating to it opens the graph's `start`.
   */
  route?: RouteLike;
  /**
   * The graph's first screen. The default is the destination that has the graph's own route, or
   * else the graph's first destination.
   */
  start?: RouteLike;
  /** Makes the graph a tab, with its own back stack and a button in the `<nav-bar>`. */
  tab = false;
  /** The text of the tab's button in the `<nav-bar>`. */
  label?: string;
  /** The icon of the tab's button: an icon's name, SVG path data or an image URL. */
  icon?: string;
  /** A badge on the tab's button: a count or a short text. An empty value shows a dot. */
  badge?: string | number | null;
  /**
   * A function that runs before any of the graph's screens comes into view. Return `false` to
   * cancel the navigation, a URL to redirect it, or nothing to allow it.
   */
  guard?: Guard;
}
