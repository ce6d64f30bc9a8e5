import type { containerTransform } from './container-transform/container-transform.js';
import type { joinProxies } from './screen-change/join-proxies.js';
import type { withFlights } from './shared-elements/between-scenes.js';
import type { prepareFlights } from './shared-elements/between-screens.js';

/**
 * The large parts of the engine that many pages never use. Each is fetched when it is first needed,
 * unless a module that imports it anyway has put it here.
 */
export const onDemand: {
  containerTransform?: typeof containerTransform;
  withFlights?: typeof withFlights;
  prepareFlights?: typeof prepareFlights;
  joinProxies?: typeof joinProxies;
} = {};
