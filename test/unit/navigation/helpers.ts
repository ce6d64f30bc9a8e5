import { expect } from 'chai';
import { createNavigator, SegueError } from '../../../src/navigation/index.js';

/** A navigator on these destinations, each a route or options, and the errors that it reports. */
export function app(destinations, options = {}) {
  const errors = [];
  const nav = createNavigator({
    destinations: destinations.map((route) => (typeof route === 'string' ? { route } : route)),
    onError: (error) => errors.push(error),
    ...options,
  });
  return { nav, errors };
}

export const navOn = (destinations, options?) => app(destinations, options).nav;

export const PLAIN = ['/', '/a', '/b', '/c', { route: '/places/:id', args: 'id: int' }];

export const graph = (route, routes, options = {}) => ({
  route,
  destinations: routes.map((route) => (typeof route === 'string' ? { route } : route)),
  ...options,
});

export const TABBED = [
  graph('/places', ['/places', '/places/:id', '/places/:id/photos'], { tab: true }),
  graph('/search', ['/search/start', '/search/results'], { tab: true }),
  graph('/me', ['/me', '/me/edit'], { tab: true }),
  '/settings',
  { route: '/confirm', presentation: 'dialog' },
  { route: '/filter', presentation: 'sheet' },
];

export const urls = (nav) => nav.stack.map(({ url }) => url);

/** Navigates to each URL in turn. */
export async function navigateThrough(nav, ...targets) {
  for (const target of targets) expect(await nav.navigate(target), target).to.be.true;
  return nav;
}

export const nextTask = () => new Promise((resolve) => setTimeout(resolve));

export function deferred() {
  const result = {} as { promise; resolve; reject };
  result.promise = new Promise((resolve, reject) => Object.assign(result, { resolve, reject }));
  return result;
}

/** A guard that waits for the test. `calls` holds each navigation with its `resolve`. */
export function slowGuard() {
  const calls = [];
  const guard = (navigation) => {
    calls.push({ ...navigation, ...deferred() });
    return calls.at(-1).promise;
  };
  return { guard, calls };
}

function check(error, code, text) {
  expect(error, 'an error').to.be.instanceOf(SegueError);
  expect(error.code, error.message).to.equal(code);
  expect(error.message).to.contain(text);
  return error;
}

export function expectThrow(action, code, text = '') {
  try {
    action();
  } catch (error) {
    return check(error, code, text);
  }
  expect.fail(`Nothing threw "${code}".`);
}

export const expectReject = (promise, code, text = '') =>
  promise.then(
    () => expect.fail(`Nothing rejected with "${code}".`),
    (error) => check(error, code, text),
  );

/** Seeded, so that a failure comes back on every run. */
export const SEEDED = { seed: 20_240_607, numRuns: 300 };

export const schema = (accepts) => ({
  '~standard': { validate: (value) => (accepts(value) ? { value } : { issues: [{}] }) },
});
