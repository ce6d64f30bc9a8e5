// Uses the site with a real mouse and the browser's own Back, in the same way for every contender.
import { setTimeout as sleep } from 'node:timers/promises';
import { until } from '../../test/support/site.js';
import { check } from '../cases/page-tools.js';

/** Long enough for either contender's preload to start and to be answered. */
const HOVER_MS = 300;
/** Long enough for a transition, and for any work that a contender puts off until after it. */
const REST_MS = 600;
/** Both cases start far down the first page, so that Back has a position to restore. */
const FIRST_ROW = 100;

/**
 * Runs in the page. Notes the time of the next click, and the end of the first frame that has the
 * heading `name` in it. It only listens, since polling would change when frames are drawn.
 */
function recordTimes(name) {
  const times = (window.times = {});
  addEventListener('click', ({ timeStamp }) => (times.click = timeStamp), {
    capture: true,
    once: true,
  });
  // This is called in the frame that lays the heading out, whether that was added before or during it.
  const layouts = new ResizeObserver(([{ target }]) => {
    layouts.disconnect();
    if (!target.checkVisibility({ visibilityProperty: true })) return;
    // The task runs as soon as the frame is painted, ahead of any that a contender has queued.
    scheduler.postTask(() => (times.frame = performance.now()), { priority: 'user-blocking' });
  });
  const insertions = new MutationObserver(() => {
    const heading = document.getElementById(name);
    if (!heading) return;
    insertions.disconnect();
    layouts.observe(heading);
  });
  insertions.observe(document, { childList: true, subtree: true });
}

/** Runs in the page. Whether the whole of this page, and no other, is showing and at rest. */
function isShowing(name) {
  const headings = [...document.querySelectorAll('h1')].filter((heading) =>
    heading.checkVisibility({ visibilityProperty: true, opacityProperty: true }),
  );
  return (
    location.pathname === `/site/${name}` &&
    document.title === name &&
    headings.map(({ textContent }) => textContent).join() === name &&
    headings[0].parentElement.querySelectorAll('*').length > 2000 &&
    !document.getAnimations().length
  );
}

/** Opens the site's first page, and gives the two things that a visitor does there. */
export async function startVisit(page, origin, site, options) {
  site.options = options;
  await page.goto(`${origin}/site/home`);
  await sleep(REST_MS);
  await page.evaluate(
    (row) => document.querySelectorAll('article')[row].scrollIntoView({ block: 'center' }),
    FIRST_ROW,
  );
  const scrollTop = await page.evaluate(() => scrollY);
  let row = FIRST_ROW;

  return {
    /** Opens a page that is new to the visit. Gives the time from the click to its first frame. */
    async press() {
      const name = `home-${row++}`;
      const path = `/site/${name}`;
      const { x, y } = await page.evaluate(
        (href) => document.querySelector(`[href="${href}"]`).getBoundingClientRect().toJSON(),
        path,
      );
      await page.evaluate(recordTimes, name);
      site.requests.length = 0;
      await page.mouse.move(x + 8, y + 8);
      await sleep(HOVER_MS);
      check(site.requests.includes(path) === !!options.preloads, 'preloading is not as it was set');
      await page.mouse.down();
      await page.mouse.up();
      await sleep(REST_MS);
      await until(page, isShowing, name);
      const count = site.requests.filter((other) => other === path).length;
      check(count === 1, `it requested the page ${count} times`);
      // A mouse that stayed over the links would start another preload.
      await page.mouse.move(1000, 400);
      const time = await page.evaluate(() => window.times.frame - window.times.click);
      check(time > 0, 'the new page was not painted in the same document');
      return time;
    },

    /** Goes back. Gives what `measure` makes of that, and the number of requests. */
    async back(measure = (work) => work()) {
      site.requests.length = 0;
      const cost = await measure(async () => {
        await page.goBack();
        await sleep(REST_MS);
      });
      check(await page.evaluate(isShowing, 'home'), 'the first page is not back');
      check((await page.evaluate(() => scrollY)) === scrollTop, 'the scroll position is lost');
      return { ...cost, requests: site.requests.length };
    },
  };
}
