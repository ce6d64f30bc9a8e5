import { expect, fixture, html } from '@open-wc/testing';
import {
  capture,
  containerTransform,
  materialArc,
  SegueError,
  transition,
} from '../../../src/motion/index.js';
import {
  clippedBox,
  deepMarkup,
  expectBox,
  expectColor,
  pauseAt,
  screenshot,
  scriptAnimations,
  seeded,
  watchConsole,
} from '../elements/tag-helpers.js';

const reference = await (
  await fetch(new URL('../../support/reference/container-transform.json', import.meta.url))
).json();

const [RED, BLUE, WHITE] = [
  [255, 0, 0],
  [0, 0, 255],
  [255, 255, 255],
];
const rect = ([left, top, right, bottom], k = 1) => ({
  left: left * k,
  top: top * k,
  width: (right - left) * k,
  height: (bottom - top) * k,
});
const place = (edges) =>
  Object.entries(rect(edges)).reduce(
    (css, [side, px]) => `${css};${side}:${px}px`,
    'position:absolute',
  );

/** A red card and a blue panel, of which `swap` shows the other one. */
async function scene({
  card = [40, 40, 140, 100],
  panel = [200, 100, 500, 400],
  cardStyle = '',
  panelStyle = '',
  style = '',
} = {}) {
  const root = await fixture(
    html`<div style="position: fixed; left: 0; top: 0; width: 600px; height: 500px; ${style}">
      <div id="card" style="${place(card)}; background: red; ${cardStyle}"></div>
      <div
        id="panel"
        style="${place(panel)}; background: blue; ${panelStyle}"
        ?hidden=${true}
      ></div>
    </div>`,
  );
  const [a, b] = root.children;
  const swap = (options) => {
    const [from, to] = a.hidden ? [b, a] : [a, b];
    const update = () => ([from.hidden, to.hidden] = [true, false]);
    return transition(root, update, containerTransform({ from, to, easing: 'linear', ...options }));
  };
  return { root, card: a, panel: b, swap };
}

const opacityOf = (element) => Number(getComputedStyle(element).opacity);
const copyIn = (root) => root.querySelector('[inert] [inert]');

/** Plays one of Android's cases at half size, and measures what the browser has laid out. */
async function expectDrawn(
  { pair, path, fadeMode, fitMode, endOnTop, frames },
  easingFor = () => 'linear',
) {
  const { start, end, startRadius, endRadius } = reference.pairs[pair];
  const { root, panel, swap } = await scene({
    card: start,
    panel: end,
    // Nothing is left out for being covered, when the contents are not opaque.
    cardStyle: `border-radius: ${startRadius}px; background: #f008`,
    panelStyle: `border-radius: ${endRadius}px; background: #00f8`,
    style: 'scale: 0.5; transform-origin: 0 0; left: 20px; top: 20px',
  });
  const moved = (edges) =>
    rect(
      edges.map((edge) => edge + 40),
      0.5,
    );
  for (const android of frames) {
    const easing = easingFor(android.progress);
    const run = swap({
      fadeMode,
      fitMode,
      easing,
      path: path === 'arc' ? materialArc() : undefined,
    });
    pauseAt(run, easing === 'linear' ? android.progress : 0.5);
    const where = `pair ${pair}, ${fadeMode}, ${fitMode}, at ${android.progress}`;
    const copy = copyIn(root);
    expectBox(copy, moved(android.startBounds), `start of ${where}`, 0.5);
    expectBox(panel, moved(android.endBounds), `end of ${where}`, 0.5);
    expectBox(clippedBox(panel), moved(android.mask), `mask of ${where}`, 0.5);
    expectBox(clippedBox(copy.parentNode), moved(android.mask), `copy's mask of ${where}`, 0.5);
    expect(clippedBox(panel).radius * 2, where).to.be.within(
      Math.min(...android.cornerRadius) - 1,
      Math.max(...android.cornerRadius) + 1,
    );
    expect(opacityOf(copy.parentNode) * 255, where).to.be.closeTo(android.startAlpha, 1.1);
    expect(opacityOf(panel) * 255, where).to.be.closeTo(android.endAlpha, 1.1);
    const level = (element) => Number(getComputedStyle(element).zIndex);
    expect(level(panel) > level(copy.parentNode.parentNode), where).to.equal(endOnTop);
    run.cancel();
    swap().cancel();
  }
  root.remove();
}

describe('containerTransform()', () => {
  const errors = watchConsole();

  it("draws Android's boxes, corners and opacities, under a scaled ancestor", async () => {
    // Eleven and twelve share no factor, so this meets every pair, fade mode and fit mode.
    for (const example of reference.cases.filter((_, i) => i % 11 === 0))
      await expectDrawn(example);
  });

  it("draws Android's along an arc", async () => {
    for (const example of reference.arcCases.slice(0, 6)) await expectDrawn(example);
  });

  it("draws Android's when the easing overshoots", async () => {
    for (const example of reference.overshootCases.slice(2, 6)) {
      await expectDrawn(example, (progress) => `linear(0, ${progress}, 1)`);
    }
  });

  it('starts as the old picture and ends as the new one, shadows and corners included', async () => {
    const { swap } = await scene({
      cardStyle: 'border-radius: 30px 4px; box-shadow: 0 6px 10px 2px #000a',
      panelStyle: 'border-radius: 12px; box-shadow: 8px 8px 16px #000a',
    });
    for (let i = 0; i < 2; i++) {
      const before = await screenshot();
      const run = pauseAt(swap(), 0);
      expect((await screenshot()).differences(before)).to.be.below(40);
      run.seek(1);
      const last = await screenshot();
      run.finish();
      const after = await screenshot();
      expect(last.differences(after)).to.be.below(40);
      expect(after.differences(before)).to.be.above(90_000);
    }
  });

  it('fades in, out, across or through, over the container colour', async () => {
    // Halfway through the fade, the container is at 120,70 and both contents cover 200,100.
    const expected = {
      in: [128, 0, 128],
      out: [128, 0, 128],
      cross: [128, 64, 64],
      through: [0, 196, 59],
    };
    for (const [fadeMode, color] of Object.entries(expected)) {
      const { root, swap } = await scene();
      const run = pauseAt(
        swap({ fadeMode, containerColor: '#0f0', thresholds: { fade: [0, 1] } }),
        0.5,
      );
      const { at } = await screenshot();
      expectColor(at(200, 100), color);
      expectColor(at(110, 100), WHITE);
      run.cancel();
      root.remove();
    }
  });

  it('fills the container behind each content with its own colour', async () => {
    const { swap } = await scene({ panelStyle: 'background: none' });
    const options = {
      startContainerColor: '#0f0',
      endContainerColor: '#000',
      thresholds: { fade: [0.6, 0.8] },
    };
    const run = pauseAt(swap(options), 0.5);
    const { at } = await screenshot();
    expectColor(at(200, 100), RED);
    expectColor(at(200, 210), [0, 255, 0]);
    run.seek(0.9);
    expectColor((await screenshot()).at(300, 200), [0, 0, 0]);
  });

  it('dims the root with the scrim as it grows, and clears it as it shrinks', async () => {
    const { swap } = await scene();
    const run = pauseAt(swap({ scrimColor: '#000' }), 0.25);
    const { at } = await screenshot();
    expectColor(at(580, 480), [191, 191, 191]);
    expectColor(at(620, 480), WHITE);
    run.finish();
    pauseAt(swap({ scrimColor: '#000' }), 0.25);
    expectColor((await screenshot()).at(580, 480), [64, 64, 64]);
  });

  it('takes given shapes and elevations over those of the elements', async () => {
    const { swap } = await scene({ cardStyle: 'box-shadow: 0 0 0 9px #000' });
    const run = pauseAt(swap({ startShape: '50% 0', startElevation: 0, endElevation: 12 }), 0);
    const first = await screenshot();
    expectColor(first.at(43, 43), WHITE);
    expectColor(first.at(137, 43), RED);
    expectColor(first.at(90, 104), WHITE);
    run.seek(1);
    expect((await screenshot()).at(350, 404)[0]).to.be.below(215);
  });

  it('starts from a radius that mixes a percentage and a length', async () => {
    const { swap } = await scene({ cardStyle: 'border-radius: calc(40% + 4px)' });
    const before = await screenshot();
    pauseAt(swap(), 0);
    const first = await screenshot();
    expectColor(before.at(42, 42), WHITE);
    expectColor(first.at(42, 42), WHITE);
    expectColor(first.at(90, 70), RED);
  });

  it('ends in endShape, corner by corner', async () => {
    const { swap } = await scene();
    pauseAt(swap({ endShape: '50% 0' }), 0.999);
    const { at } = await screenshot();
    expectColor(at(205, 105), WHITE);
    expectColor(at(495, 105), BLUE);
  });

  it('casts no shadow inside a container that can be seen through', async () => {
    const { swap } = await scene({ cardStyle: 'background: none', panelStyle: 'background: none' });
    pauseAt(swap({ startElevation: 12, endElevation: 12 }), 0.5);
    const { at } = await screenshot();
    expectColor(at(200, 150), WHITE);
    expect(at(200, 234)[0]).to.be.below(225);
  });

  it('shows no more of a half-hidden card than its scroller did', async () => {
    const { root, card, panel } = await scene();
    const scroller = document.createElement('div');
    scroller.style.cssText = `${place([0, 0, 200, 70])}; overflow: hidden`;
    root.prepend(scroller);
    scroller.append(card);
    const before = await screenshot();
    const update = () => ([card.hidden, panel.hidden] = [true, false]);
    pauseAt(transition(root, update, containerTransform({ from: '#card', to: '#panel' })), 0);
    expect((await screenshot()).differences(before)).to.equal(0);
  });

  it('keeps the transform that centres a panel', async () => {
    const { panel, swap } = await scene({ panelStyle: 'transform: translate(-50%, -20%)' });
    const run = pauseAt(swap(), 0);
    expectBox(clippedBox(panel), rect([40, 40, 140, 100]));
    run.seek(1);
    expectBox(panel, rect([50, 40, 350, 340]));
  });

  it('takes 500 ms to grow and 400 ms to shrink, or what the theme says', async () => {
    const { root, panel, card, swap } = await scene();
    const lengthOf = (element, run) => {
      const lengths = element
        .getAnimations()
        .map(({ effect }) => effect.getComputedTiming().duration);
      run.finish();
      return Math.max(...lengths);
    };
    expect([lengthOf(panel, swap()), lengthOf(card, swap())]).to.eql([500, 400]);
    root.style.setProperty('--md-sys-motion-duration-long2', '900ms');
    expect(lengthOf(panel, swap())).to.equal(900);
  });

  it('finds its ends by itself when one child takes the place of another', async () => {
    const { root, card, panel } = await scene();
    const update = () => card.replaceWith(Object.assign(panel, { hidden: false }));
    pauseAt(transition(root, update, containerTransform()), 0);
    expectBox(clippedBox(panel), rect([40, 40, 140, 100]));
  });

  it('plays for a router that makes the update itself', async () => {
    const { root, card, panel } = await scene();
    const captured = capture(root, containerTransform({ from: '#card', to: '#panel' }));
    [card.hidden, panel.hidden] = [true, false];
    pauseAt(captured.play(), 0);
    expectColor((await screenshot()).at(90, 70), RED);
  });

  it('waits on its last frame with holdAtEnd', async () => {
    const { root, swap } = await scene();
    const run = swap({ holdAtEnd: true, duration: 20 });
    await new Promise((resolve) => run.addEventListener('pause', resolve));
    expect([run.progress, !!copyIn(root)]).to.eql([1, true]);
    run.finish();
    expect([await run.finished, !!copyIn(root)]).to.eql(['finished', false]);
  });

  it('outlines the mask with debug', async () => {
    const { swap } = await scene({ cardStyle: 'background: #000' });
    pauseAt(swap({ debug: true }), 0.5);
    const { at } = await screenshot();
    expectColor(at(121, 150), RED);
    expectColor(at(200, 269), BLUE);
  });

  it('reverses with no jump, 50 times, and leaves nothing behind', async () => {
    const { root, swap } = await scene({ cardStyle: 'border-radius: 20px' });
    const markup = deepMarkup(root);
    const random = seeded(7);
    let run = swap();
    for (let i = 1; i < 50; i++) {
      pauseAt(run, 0.05 + 0.9 * random());
      const before = clippedBox(copyIn(root).parentNode);
      const picture = i < 4 && (await screenshot());
      run = pauseAt(swap(), 0);
      expectBox(clippedBox(copyIn(root).parentNode), before, `turn ${i}`);
      expect(root.children.length).to.equal(4);
      if (picture) expect((await screenshot()).differences(picture)).to.be.below(600);
    }
    run.play();
    await run.finished;
    expect(deepMarkup(root)).to.equal(markup);
    expect(scriptAnimations().length).to.equal(0);
  });

  it('reports an end that names nothing, and fades instead', async () => {
    for (const options of [{ from: '#nothing' }, { to: '##' }]) {
      const { panel, swap } = await scene();
      const run = pauseAt(swap(options), 0.5);
      expect(await errors()).to.match(/^no-element: containerTransform\(\) found no "#/);
      expect(opacityOf(panel)).to.be.within(0.01, 0.99);
      run.finish();
      expect(panel.hidden).to.be.false;
    }
  });

  it('refuses a bad option by name', () => {
    const bad = {
      fadeMode: 'over',
      fitMode: 'cover',
      direction: 'back',
      scrimColor: 'darkish',
      startShape: '1 2 3 4 5',
      endElevation: -1,
    };
    for (const [name, value] of Object.entries(bad)) {
      expect(() => containerTransform({ [name]: value })).to.throw(SegueError, name);
    }
    expect(() => containerTransform({ thresholds: { fade: [0.5, 0.2] } })).to.throw(
      'fade threshold',
    );
    expect(() => containerTransform({ thresholds: { size: [0, 1] } })).to.throw('"size"');
  });
});
