import { fixtureSync } from '@open-wc/testing';
import { sendMouse } from '@web/test-runner-commands';
import 'segue-elements/nav-host.js';

/**
 * Renders markup with a `<nav-host>` in it, and waits for its first screen. `prepare` runs before
 * the host starts. Each `naverror` goes to `errors`.
 */
export async function mountMarkup(markup, prepare) {
  const root = fixtureSync(`<div>${markup}</div>`);
  const host = root.querySelector('nav-host');
  const errors = [];
  root.addEventListener('naverror', (event) => {
    event.preventDefault();
    errors.push(event.error);
  });
  const $ = (selector) => root.querySelector(selector);
  const destination = (route) => $(`nav-destination[route="${route}"]`);
  const app = {
    root,
    host,
    nav: host.nav,
    errors,
    $,
    destination,
    codes: () => errors.map(({ code }) => code),
    urls: () => host.nav.stack.map(({ url }) => url),
    /** The text that a person sees in the host. */
    text: () => host.innerText.replace(/\s+/g, ' ').trim(),
    async go(url, options) {
      await host.nav.navigate(url, options);
      await host.settled;
      return host.nav.current;
    },
    async back(options) {
      await host.nav.back(options);
      await host.settled;
    },
    /** Awaits a command, and gives its transition, paused at its start. */
    async pause(command) {
      await command;
      const { run } = host;
      run.pause();
      await run.ready;
      run.seek(0);
      return run;
    },
  };
  prepare?.(app);
  await host.settled;
  return app;
}

/** A host of 400 by 300 pixels, with no history and no motion unless `attributes` says so. */
export const mountHost = (destinations, attributes = '', prepare = undefined) =>
  mountMarkup(
    `<nav-host ${attributes} history="memory" transition="none" style="width: 400px; height: 300px">
      ${destinations}
    </nav-host>`,
    prepare,
  );

export function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export const click = (element) => sendMouse({ type: 'click', position: centreOf(element) });

export const scrollerOf = ({ element }) => element.shadowRoot.querySelector('[part=scroller]');

/** Whether the element is rendered, which a frame with no box of its own also counts as. */
export const isShown = (element) => element.checkVisibility({ visibilityProperty: true });
