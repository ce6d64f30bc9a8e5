import { aTimeout, expect } from '@open-wc/testing';
import { mountMarkup } from '../../support/host.js';
import { pixels } from '../../support/motion.js';

const BACK = 'back';
const ROUTES = ['/a', '/b', '/detail', '/dialog', '/sheet'];

/** Each route has a card, and a link that cannot be seen, so that its take-off draws nothing. */
const LINKS = ROUTES.map(
  (route) => `
    <a class="card" data-route="${route}" style="display: block; width: 100px; height: 30px; background: white"></a>
    <a class="clear" data-route="${route}" style="display: block; width: 100px; height: 10px"></a>`,
).join('');

const mountApp = (style, transition) => {
  const screen = (route, color, more = `transition="${transition}"`) =>
    `<nav-destination route="${route}" ${more} style="min-height: ${/dialog|sheet/.test(route) ? 0 : 420}px; background: ${color}">${LINKS}</nav-destination>`;
  // A scroll bar that comes or goes with a screen would move what is centred.
  return mountMarkup(`
    <style>html { scrollbar-width: none }</style>
    <nav-host history="memory" style="${style}">
      ${screen('/', 'red')} ${screen('/a', 'green')} ${screen('/b', 'yellow')}
      ${screen('/detail', 'blue', `presentation="detail" transition="${transition}"`)}
      ${screen('/dialog', 'cyan', 'presentation="dialog"')}
      ${screen('/sheet', 'magenta', 'presentation="sheet"')}
    </nav-host>`);
};

/** Takes a step, and holds its run at `progress`, with any pane that is changing its width. */
async function hold({ host, nav }, step, link, progress) {
  const earlier = host.run;
  if (step === BACK) nav.back();
  else nav.current.element.querySelector(`${link}[data-route="${step}"]`).click();
  // No frame may pass before the pause: a track that carries on would have moved.
  for (let waited = 0; !host.run || host.run === earlier; waited++) {
    await (waited < 200 ? null : aTimeout());
  }
  const { run } = host;
  run.pause();
  await run.ready;
  run.seek(progress);
  for (const animation of document.getAnimations()) {
    if (animation.playState !== 'running' || !animation.effect.getKeyframes()[0]?.width) continue;
    animation.pause();
    animation.currentTime = progress * animation.effect.getTiming().duration;
  }
  return run;
}

/** The points of a grid at which two pictures plainly differ. An edge may be drawn a pixel away. */
function differences(before, after) {
  const found = [];
  for (let x = 13; x < 780; x += 20) {
    for (let y = 13; y < 400; y += 20) {
      const around = [before(x - 1, y - 1), before(x, y), before(x + 1, y + 1)];
      const isNew = after(x, y).some((part, i) => {
        const parts = around.map((color) => color[i]);
        return part < Math.min(...parts) - 30 || part > Math.max(...parts) + 30;
      });
      if (isNew) found.push(`${x},${y}: ${before(x, y)} to ${after(x, y)}`);
    }
  }
  return found;
}

/** The last step of each is interrupted. */
const SEQUENCES = {
  'one pane': ['/a', '/dialog', '/sheet', '/a back', '/a /b back', '/a /dialog back'],
  'two panes': ['/detail', '/detail back', '/detail /a', '/detail /a back', '/detail /dialog'],
};

const HOSTS = [
  ['one pane', 'of a set height', 'width: 400px; height: 300px'],
  ['two panes', 'of a set height', 'width: 880px; height: 300px'],
  ['one pane', 'in a page that scrolls', 'width: 400px'],
  ['two panes', 'in a page that scrolls', 'width: 880px'],
];

for (const [panes, height, style] of HOSTS) {
  describe(`a navigation that interrupts another, in ${panes} ${height}`, () => {
    for (const transition of ['slide', 'container-transform']) {
      for (const sequence of SEQUENCES[panes]) {
        const steps = sequence.split(' ');
        const isAtStart = steps.length === 2 && steps[1] === BACK;
        const nexts = ['/b', '/dialog', BACK].filter((next) =>
          next === BACK ? !isAtStart : next !== steps.at(-1),
        );
        for (const next of nexts) {
          it(`starts from the same picture: ${transition}, ${sequence}, then ${next}`, async () => {
            const app = await mountApp(style, transition);
            for (const step of steps.slice(0, -1)) {
              (await hold(app, step, '.card', 0)).finish();
              await app.host.settled;
            }
            await hold(app, steps.at(-1), '.card', 0.25);
            const before = await pixels();
            const run = await hold(app, next, '.clear', 0);
            const found = differences(before, await pixels());
            run.finish();
            await app.host.settled;
            expect(found.length, found.slice(0, 3).join('; ')).to.equal(0);
          });
        }
      }
    }
  });
}
