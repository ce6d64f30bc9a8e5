// Pushes and pops with no motion, among many routes or on a deep stack, with real history.
import { check, createHost, rows } from './page-tools.js';

const ROUNDS = 40;

export async function prepare({ routes = 2, depth = 1 }) {
  const mount = (_, container) => container.append(rows(10));
  const destinations = Array.from({ length: routes }, (_, at) => ({
    route: at ? `/r${at}/:id` : '/',
    mount,
  }));
  const host = await createHost(destinations, { history: 'hash', transition: 'none' });
  const { nav } = host;
  await nav.setStack(Array.from({ length: depth }, (_, at) => (at ? `/r1/${at}` : '/')));
  await host.settled;
  return async () => {
    for (let round = 0; round < ROUNDS; round++) {
      nav.navigate(`/r${routes - 1}/${round}`);
      await host.settled;
      check(nav.current.element?.checkVisibility(), 'the pushed screen is not showing');
      nav.back();
      await host.settled;
    }
    check(nav.stack.length === depth, `the depth is ${nav.stack.length}`);
  };
}
