// Pushes and pops a screen of 200 rows. Every contender fades and shifts it for 300 ms.
import { initialize } from '@ionic/core/components';
import { defineCustomElement } from '@ionic/core/components/ion-nav.js';
import { sharedAxis } from '../../src/motion/index.ts';
import { check, createHost, frame, rows } from './page-tools.js';

const DURATION = 300;
const BOX = 'position: relative; width: 400px; height: 720px; overflow: clip';
const PAGE = 'position: absolute; inset: 0; overflow: auto; background: white; contain: strict';

function page() {
  const element = document.createElement('div');
  element.style.cssText = PAGE;
  element.append(rows());
  return element;
}

const CONTENDERS = {
  floor() {
    const box = document.body.appendChild(document.createElement('div'));
    box.style.cssText = BOX;
    const home = box.appendChild(page());
    const move = (leaving, entering, sign) => {
      const away = (x) => ({ opacity: 0, transform: `translateX(${x}px)` });
      const here = { opacity: 1, transform: 'none' };
      leaving.animate([here, away(-30 * sign)], DURATION);
      return entering.animate([away(30 * sign), here], DURATION).finished;
    };
    let top;
    return {
      async push() {
        await move(home, (top = box.appendChild(page())), 1);
        home.style.display = 'none';
      },
      async pop() {
        home.style.display = '';
        await move(top, home, -1);
        top.remove();
      },
      depth: () => box.children.length,
    };
  },

  async Segue() {
    const mount = (_, container) => container.append(rows());
    const transition = sharedAxis({ duration: DURATION });
    const host = await createHost(
      [
        { route: '/', mount },
        { route: '/page', mount },
      ],
      { transition },
    );
    return {
      push: () => (host.nav.navigate('/page'), host.settled),
      pop: () => (host.nav.back(), host.settled),
      depth: () => host.nav.stack.length,
    };
  },

  async Ionic() {
    initialize({ mode: 'md' });
    defineCustomElement();
    const style = '.ion-page-hidden { display: none } .ion-page-invisible { opacity: 0 }';
    document.head.appendChild(document.createElement('style')).textContent = style;
    const box = document.body.appendChild(document.createElement('div'));
    box.style.cssText = BOX;
    const nav = box.appendChild(document.createElement('ion-nav'));
    await nav.setRoot(page());
    return {
      push: () => nav.push(page(), null, { duration: DURATION }),
      pop: () => nav.pop({ duration: DURATION }),
      depth: () => nav.querySelectorAll('.ion-page').length,
    };
  },
};

export async function prepare({ contender, together }) {
  const { push, pop, depth } = await CONTENDERS[contender]();
  // One round first, so that no contender is measured while it fetches its own code.
  await push();
  await pop();
  await frame();

  async function animated(step, expectedDepth) {
    const started = performance.now();
    let isMoving;
    setTimeout(() => (isMoving = document.getAnimations().length > 0), DURATION / 2);
    await step();
    check(isMoving && performance.now() - started > DURATION * 0.9, 'it did not animate');
    check(depth() === expectedDepth, `the depth is ${depth()}`);
  }

  if (together)
    return () => animated(() => Promise.all(Array.from({ length: together }, push)), together + 1);
  return async () => {
    for (let round = 0; round < 5; round++) {
      // Each screen is drawn at rest, or the covered one would never really be hidden.
      await animated(push, 2).then(frame);
      await animated(pop, 1).then(frame);
    }
  };
}
