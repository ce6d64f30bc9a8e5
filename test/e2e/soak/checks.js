// What must hold whenever the demo has settled. The functions named `in…` run in the page.
import assert from 'node:assert/strict';
import { until } from '../../support/site.js';

function inAssertTakesPress() {
  const { element } = document.querySelector('nav-host').nav.current;
  const box = element.shadowRoot.querySelector('[part=scroller]').getBoundingClientRect();
  const hit = document.elementFromPoint(box.left + box.width / 2, box.top + box.height / 2);
  if (element.contains(hit)) return true;
  throw new Error(`A press in ${JSON.stringify(box)} reaches ${hit?.cloneNode().outerHTML}`);
}

/** The URL, the stack and the screen agree, and nothing has been thrown. */
export async function checkAgreement(page, app) {
  await app.settled();
  const errors = await page.evaluate(() => window.errors.splice(0));
  // The failing guards and loaders are the run's own.
  assert.deepEqual(
    errors.filter((message) => !message.includes('On purpose')),
    [],
  );
}

/** A press in the middle of the top screen would reach it. */
export const checkInput = (page) => until(page, inAssertTakesPress);

/** The app's state, for the report of a failure. */
export function inDescribe() {
  const host = document.querySelector('nav-host');
  const urls = (entries) => entries?.map(({ url }) => url).join(' ');
  return {
    address: location.href,
    size: `${innerWidth} by ${innerHeight}`,
    stack: urls(host?.nav.stack),
    visible: urls(host?.nav.visible),
    pending: host?.nav.pending?.to?.url,
    isMoving: !!host?.run,
    record: JSON.stringify(history.state),
  };
}
