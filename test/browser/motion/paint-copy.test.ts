import { expect } from '@open-wc/testing';
import { compile } from 'tailwindcss';
import { boxOf } from '../../../src/motion/dom/measure.js';
import { paintCopy } from '../../../src/motion/dom/paint-copy.js';
import { containerTransform, transition } from '../../../src/motion/index.js';
import { screens } from '../../support/motion-screens.js';
import { $, at, frame, mount, takePicture, tidy } from '../../support/motion.js';
import { countDifferences, expectSeamlessStart } from '../../support/pictures.js';
import { BOOTSTRAP_CARDS, CARDS, DEFINITIONS, TAILWIND_CARDS } from './cards.js';

const CELL = { width: 195, height: 140 };
/** Fewer pixels than any mistake changes, down to the colour of one marker. */
const NOISE_PX = 12;
const COLUMNS = 4;
const CARDS_PER_PICTURE = 16;

const readText = async (path) => (await fetch(path)).text();
const once = (target, type) => new Promise((resolve) => target.addEventListener(type, resolve));

const cellAt = (index) => ({
  ...CELL,
  left: (index % COLUMNS) * CELL.width,
  top: Math.floor(index / COLUMNS) * CELL.height,
});

/** Loads what the cards show, and does to them what a user or a script would. */
async function bringToLife(root) {
  const all = (selector) => [...root.querySelectorAll(selector)];
  const posters = all('[poster]').map(({ poster }) => Object.assign(new Image(), { src: poster }));
  await Promise.all([
    ...[...all('img'), ...posters].map((image) => image.decode()),
    ...all('iframe, object[data]').map((element) => once(element, 'load')),
    ...all('video[src]').map((video) =>
      Promise.race([once(video, 'loadeddata'), once(video, 'error')]),
    ),
  ]);
  for (const host of all('[data-shadow]')) {
    host.attachShadow({ mode: 'open' }).innerHTML = host.dataset.shadow;
  }
  for (const field of all('[data-value]')) field.value = field.dataset.value;
  for (const field of all('[data-checked]')) field.checked = true;
  for (const canvas of all('canvas')) canvas.getContext('2d').fillRect(10, 10, 20, 20);
  for (const box of all('[data-scroll]')) box.scrollTo(+box.dataset.scroll, +box.dataset.scroll);
}

/** Shows some cards, puts a copy in the place of each, and gives how many pixels changed in each. */
async function compareWithCopies(cards, css) {
  const cells = cards.map((markup, index) => {
    const { left, top } = cellAt(index);
    return `<section style="position: absolute; left: ${left + 5}px; top: ${top + 5}px; width: 180px">${markup}</section>`;
  });
  const root = mount(`<div><style>${css}</style>${DEFINITIONS}${cells.join('')}<div></div></div>`);
  await bringToLife(root);
  const before = await takePicture();

  // As in a host, the copies are drawn in a shadow root, from which the page's ids cannot be seen.
  const layer = root.lastChild.attachShadow({ mode: 'open' });
  for (const cell of root.querySelectorAll('section')) {
    const card = cell.querySelector('.card') ?? cell.lastElementChild;
    const { left, top } = boxOf(card);
    const copy = layer.appendChild(paintCopy(card));
    Object.assign(copy.style, { left: `${left}px`, top: `${top}px` });
    card.style.opacity = 0;
  }
  const after = await takePicture();
  tidy();
  return cards.map((_, index) => countDifferences(before, after, cellAt(index)));
}

function reportsPlaceholderStyle() {
  const field = mount('<input placeholder="Hint" style="color: blue">');
  const isReported = getComputedStyle(field, '::placeholder').color !== 'rgb(0, 0, 255)';
  tidy();
  return isReported;
}

function describeCards(title, cardsByName, loadCss = () => '') {
  describe(title, () => {
    const differences = [];
    before(async () => {
      const css = await loadCss();
      const cards = Object.values(cardsByName);
      while (cards.length > 0) {
        differences.push(...(await compareWithCopies(cards.splice(0, CARDS_PER_PICTURE), css)));
      }
    });
    Object.keys(cardsByName).forEach((name, index) => {
      it(name, function () {
        if (name.includes('placeholder') && !reportsPlaceholderStyle()) this.skip();
        expect(differences[index], 'pixels that differ').to.be.at.most(NOISE_PX);
      });
    });
  });
}

async function compileTailwind() {
  const { build } = await compile(await readText('/node_modules/tailwindcss/index.css'));
  const markup = Object.values(TAILWIND_CARDS).join();
  return build([...markup.matchAll(/class="([^"]+)"/g)].flatMap(([, names]) => names.split(' ')));
}

describeCards('a copy looks like', CARDS);
describeCards("a copy looks like Tailwind's", TAILWIND_CARDS, compileTailwind);
describeCards("a copy looks like Bootstrap's", BOOTSTRAP_CARDS, async () => {
  const css = await readText('/node_modules/bootstrap/dist/css/bootstrap.css');
  return `${css} * { transition: none !important }`;
});

describe('a copy', () => {
  afterEach(tidy);

  it('runs nothing, loads nothing, and leaves the form and the ids alone', async () => {
    const calls = [];
    window.recordCall = (name) => calls.push(name);
    customElements.define(
      'counted-tag',
      class extends HTMLElement {
        constructor() {
          super();
          calls.push('constructor');
        }
      },
    );
    const form = mount(`<form><div id="card">
      <input type="radio" name="choice" value="a" checked><input name="text" value="b" required>
      <counted-tag></counted-tag><details name="group" open ontoggle="recordCall('toggle')"></details>
      <iframe srcdoc="<script>parent.recordCall('iframe')</script>"></iframe>
      <img src="/test/support/images/flag.webp?copied" onload="recordCall('image')">
      <audio controls autoplay src="/test/support/images/red-then-blue.webm" preload="none" muted></audio>
      <svg id="drawing" onload="recordCall('svg')"><rect width="9" height="9"><set attributeName="x" to="1" onbegin="recordCall('set')"/></rect></svg>
    </div></form>`);
    await bringToLife(form);
    await takePicture();
    calls.length = 0;
    const requestsOf = () =>
      performance.getEntriesByType('resource').filter(({ name }) => name.endsWith('?copied'))
        .length;
    const requests = requestsOf();

    const copy = form.appendChild(paintCopy($('card')));
    await takePicture();
    expect(calls).to.eql([]);
    expect(requestsOf()).to.equal(requests);
    expect(copy.shadowRoot.querySelector('iframe, script, audio[src], [id], [name]')).to.be.null;
    expect(Object.fromEntries(new FormData(form))).to.eql({ choice: 'a', text: 'b' });
    expect(form.querySelector('details').open).to.be.true;
  });

  /** The size of the copy of a card, and for how many of the card's elements it read a style. */
  function workToCopy(markup) {
    const card = mount(`<div>${markup}</div>`);
    const original = window.getComputedStyle;
    const styled = new Set();
    window.getComputedStyle = (element, pseudoElement) => {
      if (card.contains(element)) styled.add(element);
      return original(element, pseudoElement);
    };
    try {
      const content = paintCopy(card).shadowRoot.firstChild;
      return { copied: content.querySelectorAll('*').length, styled: styled.size };
    } finally {
      window.getComputedStyle = original;
    }
  }

  for (const [name, child] of Object.entries({
    words: '<b>.</b> ',
    boxes: '<b style="float: left; width: 4px; height: 4px"></b>',
    'nested boxes': `<div style="height: 1px">${'<i></i>'.repeat(9)}</div>`,
  })) {
    it(`has 400 elements of a card with 2,000 ${name}, and reads the styles of hardly more`, () => {
      const { copied, styled } = workToCopy(child.repeat(2000));
      expect(copied).to.equal(400);
      expect(styled).to.be.below(410);
    });
  }

  it('is still scrolled when it has been moved', async () => {
    const card = mount(
      '<div style="height: 50px; overflow: auto"><p style="height: 500px"></p></div>',
    );
    card.scrollTop = 120;
    const copy = paintCopy(card);
    for (const parent of [mount('<div></div>'), mount('<div></div>')]) {
      parent.append(copy);
      await frame();
      await frame();
      expect(copy.shadowRoot.firstChild.firstChild.scrollTop).to.equal(120);
    }
  });
});

describe('the first frame', () => {
  afterEach(tidy);

  it('of a container transform is the card, with its poster, its icon and its iframe', async () => {
    const names = ['a video with a poster', 'symbols from a sprite', 'an inline iframe'];
    const root = mount(`<div style="position: relative">${DEFINITIONS}
      <div id="card" style="width: 200px; margin: 20px; padding: 12px; border-radius: 20px; background: #eee; box-shadow: inset 0 0 0 4px red">${names.map((name) => CARDS[name]).join('')}</div>
      <div id="panel" hidden style="height: 400px; background: blue"></div></div>`);
    await bringToLife(root);
    const open = () => ([$('card').hidden, $('panel').hidden] = [true, false]);
    await expectSeamlessStart(() =>
      transition(root, open, containerTransform({ from: $('card'), to: $('panel') })),
    );
  });

  for (const style of ['', 'background: gold']) {
    it(`of a flight is a span on the two lines that it had${style && ', with its background'}`, async () => {
      const { go } = screens({
        a: `<p style="width: 220px; line-height: 28px">Some words first, <span data-shared="title" style="${style}">then the long title that flies</span> and more.</p>`,
        b: '<h1 data-shared="title">The title</h1>',
      });
      expect($('a').querySelector('span').getClientRects()).to.have.lengthOf(2);
      await expectSeamlessStart(() => at(go('b', 'fade'), 0));
    });
  }

  for (const kind of ['container transform', 'flight']) {
    it(`of a ${kind} between two shapes is the old shape`, async () => {
      const svg =
        mount(`<svg id="root" viewBox="0 0 800 800" width="400" height="400" style="display: block">
        <circle id="from" data-shared="mark" cx="160" cy="160" r="80" fill="red"/></svg>`);
      const swap = () => {
        svg.innerHTML =
          '<rect id="to" data-shared="mark" data-shared-mode="element" x="400" y="400" width="320" height="320"/>';
      };
      if (kind !== 'flight') $('from').removeAttribute('data-shared');
      const effect =
        kind === 'flight' ? undefined : containerTransform({ from: '#from', to: '#to' });
      await expectSeamlessStart(() => transition(svg, swap, effect));
      expect(svg.parentNode.querySelector(':scope > [inert]')).not.to.be.null;
    });
  }
});
