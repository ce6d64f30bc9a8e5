// Drives a page that has a <nav-host>, as a person would: real clicks, Back, Forward and reloads.
import { until } from './site.js';

/** Runs in the page. `a >>> b` looks for `b` in the shadow root of `a`. */
function centreOfShown(selector) {
  const [first, ...inner] = selector.split('>>>');
  const candidates = inner.reduce(
    (hosts, part) => hosts.flatMap((host) => [...host.shadowRoot.querySelectorAll(part)]),
    [...document.querySelectorAll(first)],
  );
  const element = candidates.find((el) => el.checkVisibility() && !el.closest('[inert]'));
  if (!element) return undefined;
  const { top, bottom } = element.getBoundingClientRect();
  if (top < 0 || bottom > innerHeight - 80) element.scrollIntoView({ block: 'center' });
  const box = element.getBoundingClientRect();
  return [box.left + box.width / 2, box.top + box.height / 2];
}

/** Runs in the page. */
async function report() {
  const host = document.querySelector('nav-host');
  if (!host?.nav?.current || window.isLeaving) return undefined;
  await host.settled;
  // WebKit's checkVisibility() does not bring styles up to date.
  host.getBoundingClientRect();
  const { stack, current } = host.nav;
  // One set of children shows only its topmost entry.
  const visible = host.nav.visible.filter(
    (entry, at, all) =>
      entry.element || all.slice(at + 1).every(({ route }) => route !== entry.route),
  );
  const isOnScreen = (element) =>
    (element.shadowRoot?.querySelector('[part=scroller]') ?? false) &&
    element.shadowRoot.querySelector('[part=scroller]').checkVisibility();
  const frames = [...host.querySelectorAll('nav-destination, [data-screen]')].filter(isOnScreen);
  return {
    urls: stack.map(({ url }) => url),
    address: location.href,
    expected: new URL(host.nav.href(current.url), location.href).href,
    screensAgree:
      frames.length === visible.length && visible.every(({ element }) => frames.includes(element)),
    takesInput: !current.element.inert,
    length: history.length,
    title: document.title,
  };
}

/** Runs in the page. */
const hasAllTags = () => !document.querySelector(':not(:defined)');

/** With `autoloads`, the app has settled only once the tags in its document have arrived. */
export function driveApp(page, { autoloads = false, waitsForLoad = true } = {}) {
  /** Waits until the app has settled, checks that all agrees, and gives its state. */
  async function settled() {
    const state = await until(page, report);
    if (autoloads) await until(page, hasAllTags);
    const isAgreed = state.address.split(/#(?!\/)/)[0] === state.expected.split(/#(?!\/)/)[0];
    if (isAgreed && state.screensAgree && state.takesInput) return state;
    throw new Error(`The address, stack and screen disagree: ${JSON.stringify(state)}`);
  }

  async function press(selector) {
    await page.mouse.click(...(await until(page, centreOfShown, selector)));
  }

  return {
    settled,
    press,
    async open(url) {
      // Puppeteer's goto() hangs in Firefox once a page has come back from its back-forward cache.
      await this.leave(new URL('/blank.html', url).href);
      await this.leave(url);
      return settled();
    },
    async click(selector) {
      await press(selector);
      return settled();
    },
    /** Back or Forward within the document. */
    async go(delta) {
      await page.evaluate(
        (by) =>
          new Promise((resolve) => {
            addEventListener('popstate', () => setTimeout(resolve), { once: true });
            history.go(by);
          }),
        delta,
      );
      return settled();
    },
    /** Reloads, traverses or follows a URL, and waits until another document is there. */
    async leave(to) {
      await page.evaluate((target) => {
        window.isLeaving = true;
        addEventListener('pageshow', () => (window.isLeaving = false));
        setTimeout(() => {
          if (target === 'reload') location.reload();
          else if (typeof target === 'number') history.go(target);
          else location.assign(target);
        });
      }, to);
      const states = waitsForLoad ? ['complete'] : ['interactive', 'complete'];
      await until(
        page,
        (ready) => !window.isLeaving && ready.includes(document.readyState),
        states,
      );
    },
    async reload() {
      await this.leave('reload');
      return settled();
    },
  };
}
