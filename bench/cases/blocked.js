// Blocks the main thread for 200 ms in the middle of a screen transition.
import { hold } from '../../src/motion/index.ts';
import { check, createHost, frame, rows } from './page-tools.js';

/** With `hold()` the screens stand still, so that only a shared element can make frames. */
export async function prepare({ transition = hold({ duration: 900 }), shared }) {
  const screen = (size) => (_, container) => {
    const card = container.appendChild(document.createElement('button'));
    card.style.cssText = `display: block; width: ${size}px; height: ${size}px; margin: 20px; border: 0; border-radius: 16px; background: teal`;
    if (shared) card.dataset.shared = 'card';
    card.dataset.route = '/page';
    container.append(rows(12));
  };
  const host = await createHost(
    [
      { route: '/', mount: screen(100) },
      { route: '/page', mount: screen(300) },
    ],
    { transition },
  );
  // Long enough for the block to fall wholly inside it.
  for (const length of ['short', 'medium', 'long']) {
    for (const step of [1, 2, 3, 4])
      host.style.setProperty(`--md-sys-motion-duration-${length}${step}`, '900ms');
  }
  async function push() {
    host.querySelector('button').click();
    await frame();
    await host.run.ready;
  }
  await push();
  host.run.finish();
  await host.nav.back({ transition: 'none' });
  await host.settled;

  return async () => {
    await push();
    while (host.run.progress < 0.05) await frame();
    const { startTime } = performance.mark('block-start');
    while (performance.now() - startTime < 200);
    performance.mark('block-end');
    check(!!host.run, 'the transition was over');
    host.run.finish();
  };
}
