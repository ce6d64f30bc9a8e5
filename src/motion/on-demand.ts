import type { containerTransform } from './effects/container-transform.js';
import type { withFlights } from './flights/between-scenes.js';
import type { prepareFlights } from './flights/between-screens.js';
import type { joinProxies } from './join-proxies.js';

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
