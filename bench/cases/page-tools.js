export const frame = () =>
  new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));

export function check(condition, problem) {
  if (!condition) throw new Error(`The contender did not do the work: ${problem}.`);
}

/** Polls seldom, so that the check costs every contender the same little. */
export async function untilTrue(test) {
  for (let tries = 0; !test(); tries++) {
    check(tries < 1500, `gave up waiting for ${test}`);
    await new Promise((resolve) => setTimeout(resolve, 40));
  }
}

/** A screen's worth of a list. */
export function rows(count = 200) {
  const list = document.createElement('div');
  for (let row = 0; row < count; row++) {
    const item = list.appendChild(document.createElement('div'));
    item.style.cssText = 'padding: 12px 16px; border-bottom: 1px solid #ddd';
    item.append(
      Object.assign(document.createElement('b'), { textContent: `Row ${row}` }),
      ' of the list',
    );
  }
  return list;
}

/** A host of phone size with these destinations, once its first screen is up. */
export async function createHost(destinations, properties = {}) {
  await import('../../src/elements/nav-host/define.ts');
  const host = Object.assign(document.createElement('nav-host'), { history: 'memory' }, properties);
  host.style.cssText = 'width: 400px; height: 720px';
  for (const options of destinations) {
    host.append(Object.assign(document.createElement('nav-destination'), options));
  }
  document.body.append(host);
  await host.settled;
  return host;
}
