import { expect, nextFrame, waitUntil } from '@open-wc/testing';
import 'segue-elements/container-transform.js';
import { hostFor } from '../../../src/screens/hosts.js';
import { Presenter } from '../../../src/screens/presenter.js';
import { click, isShown, mountMarkup } from '../../support/host.js';

const LINKS = '<a href="/p/1">One</a> <a href="/p/2">Two</a>';
const PLACEHOLDER = '<p slot="placeholder" style="margin: 0"><button>Pick one</button></p>';

customElements.define('pane-list', class extends HTMLElement {});

const boxOf = (element) => element.getBoundingClientRect();
const opacityOf = (element) => Number(getComputedStyle(element).opacity);

function mountPanes(list, { height = 'height: 300px', prepare } = {}) {
  scrollTo(0, 0);
  return mountMarkup(
    `<nav-host history="memory" transition="none" style="width: 900px; ${height}">
      ${list}
      <nav-destination route="/p/:id" args="tab: string?" presentation="detail">
        <template><p style="height: 900px; margin: 0">P[[id]]</p></template>
      </nav-destination>
      <nav-destination route="/full">Full</nav-destination>
    </nav-host>`,
    prepare,
  );
}

async function resize({ host, nav }, width, pane) {
  host.style.width = `${width}px`;
  const list = nav.stack[0];
  await waitUntil(() => hostFor(host).paneOf(list) === pane);
  await waitUntil(() => !pane || boxOf(list.element).width === 360);
  await host.settled;
}

const LAYOUTS = [
  ['a host of set height', 'height: 300px'],
  ['a page that scrolls', ''],
];

/** For each kind of content: the list's markup, and what else it needs. */
const KINDS = {
  children: [`<nav-destination route="/">${LINKS}${PLACEHOLDER}</nav-destination>`],
  template: [
    `<nav-destination route="/"><template>${LINKS}</template>${PLACEHOLDER}</nav-destination>`,
  ],
  component: [`<nav-destination route="/" component="pane-list">${PLACEHOLDER}</nav-destination>`],
  // The frameworks render all of a `Destination`'s children into the container.
  mount: [
    '<nav-destination route="/"></nav-destination>',
    (app) => {
      app.destination('/').mount = (entry, container) => {
        container.innerHTML = LINKS + PLACEHOLDER;
      };
    },
  ],
};

for (const [layout, height] of LAYOUTS) {
  for (const [kind, [markup, prepare]] of Object.entries(KINDS)) {
    describe(`a placeholder of a list with ${kind}, in ${layout}`, () => {
      let app, list, placeholder;
      beforeEach(async () => {
        app = await mountPanes(markup, { height, prepare });
        list = app.nav.current.element;
        placeholder = app.$('[slot=placeholder]');
      });

      it('fills the detail pane in either direction, until a detail or a screen covers it', async () => {
        const [listBox, box] = [boxOf(list), boxOf(placeholder)];
        expect([listBox.width, box.left, box.width]).to.eql([360, listBox.right, 540]);
        expect([box.top, box.height]).to.eql([listBox.top, listBox.height]);
        expect(placeholder.contains(document.elementFromPoint(box.left + 9, box.top + 9))).to.be
          .true;
        app.host.dir = 'rtl';
        expect(boxOf(placeholder).right).to.equal(boxOf(list).left);

        for (const url of ['/p/1', '/full']) {
          const { element } = await app.go(url);
          app.$('button').focus();
          expect([isShown(placeholder), document.activeElement === app.$('button')]).to.eql([
            false,
            false,
          ]);
          expect(boxOf(element).top).to.equal(boxOf(app.host).top);
          await app.back();
          expect([isShown(placeholder), boxOf(placeholder).width]).to.eql([true, 540]);
        }
      });

      if (kind !== 'children' && kind !== 'template') return;

      it('follows the width of the host, and is not shown in a narrow one', async () => {
        await resize(app, 400, undefined);
        await waitUntil(() => boxOf(list).width === 400);
        expect(isShown(placeholder)).to.equal(false);
        await resize(app, 1000, 'list');
        expect(boxOf(placeholder).width).to.equal(640);
      });

      it('fades with the run of the first detail, while the list stays still', async () => {
        const seen = (run) =>
          [0, 0.5, 0.99].map((progress) => {
            run.seek(progress);
            expect([boxOf(list).width, boxOf(placeholder).width]).to.eql([360, 540]);
            return isShown(placeholder) ? Math.ceil(opacityOf(placeholder.assignedSlot)) : 'hidden';
          });
        const opening = await app.pause(app.nav.navigate('/p/1', { transition: 'shared-axis-x' }));
        expect(seen(opening)).to.eql([1, 0, 0]);
        opening.finish();
        await app.host.settled;
        expect(seen(await app.pause(app.nav.back()))).to.eql([0, 1, 1]);
      });

      it('leaves and returns with its list', async () => {
        const gap = () => Math.round(Math.abs(boxOf(placeholder).left - boxOf(list).right));
        const options = { transition: 'shared-axis-x' };
        for (const command of [() => app.nav.navigate('/full', options), () => app.nav.back()]) {
          const run = await app.pause(command());
          run.seek(0.2);
          expect(boxOf(list).left).to.be.below(boxOf(app.host).left);
          expect([isShown(placeholder), gap(), boxOf(placeholder).top]).to.eql([
            true,
            0,
            boxOf(list).top,
          ]);
          run.finish();
          await app.host.settled;
        }
      });
    });
  }

  describe(`a list that makes room for a detail, in ${layout}`, () => {
    const rows = `<p>${'Words that wrap. '.repeat(20)}</p>`.repeat(60);
    const mountList = (style = '') =>
      mountPanes(`<nav-destination route="/" style="${style}">${rows}</nav-destination>`, {
        height,
      });
    const open = (app) => app.pause(app.nav.navigate('/p/1', { transition: 'shared-axis-x' }));

    it('changes its width with the run, and is as it was at the start of each', async () => {
      const app = await mountList();
      const { element, scroller } = app.nav.current;
      scroller.scrollTop = 1000;
      const row = element.children[20];
      // A browser corrects a position for reflowed content only when it renders.
      const expectRowAt = async (top) => {
        await nextFrame();
        await nextFrame();
        expect(boxOf(row).top).to.be.closeTo(top, 1);
      };
      const widthsOf = (run) =>
        [0, 0.25, 1].map((progress) => (run.seek(progress), boxOf(element).width));

      let { top } = boxOf(row);
      const opening = await open(app);
      await expectRowAt(top);
      const [start, between, end] = widthsOf(opening);
      expect([start, end]).to.eql([900, 360]);
      expect(between).to.be.within(361, 899);
      opening.finish();
      await app.host.settled;

      ({ top } = boxOf(row));
      const closing = await app.pause(app.nav.back());
      await expectRowAt(top);
      expect(widthsOf(closing)).to.satisfy(
        ([from, by, to]) => from === 360 && by < to && to === 900,
      );
    });

    it('turns back from the width that it has reached', async () => {
      const app = await mountList();
      const { element } = app.nav.current;
      for (const transition of ['shared-axis-x', 'fade']) {
        (await open(app)).seek(0.1);
        const { width } = boxOf(element);
        await app.nav.back({ transition });
        const { run } = app.host;
        run.pause();
        await run.ready;
        run.seek(0);
        expect(boxOf(element).width).to.be.closeTo(width, 1);
        run.finish();
        await app.host.settled;
        expect([boxOf(element).width, element.getAnimations().length]).to.eql([900, 0]);
      }
    });

    it("follows a gesture's preview at an even pace, and is put back if that is cancelled", async () => {
      const presenters = [];
      const { schedule } = Presenter.prototype;
      Presenter.prototype.schedule = function () {
        presenters.push(this);
        schedule.call(this);
      };
      const app = await mountList().finally(() => (Presenter.prototype.schedule = schedule));
      const [presenter] = presenters;
      const { element } = app.nav.current;
      await app.go('/p/1');
      const plan = { transition: 'shared-axis-x', direction: 'backward' };
      const run = presenter.startPreview(presenter.shown.slice(0, 1), plan);
      const widths = [0, 0.5].map((progress) => (run.seek(progress), boxOf(element).width));
      expect(widths).to.eql([360, 630]);
      presenter.cancelPreview();
      expect(boxOf(element).width).to.equal(360);
    });

    it('starts from its old place if it was centred', async () => {
      const app = await mountList('max-width: 500px; margin-inline: auto');
      const { element } = app.nav.current;
      const placeOf = () => [boxOf(element).left, boxOf(element).width].map(Math.round);
      let place = placeOf();
      const opening = await open(app);
      expect(placeOf()).to.eql(place);
      opening.finish();
      await app.host.settled;
      place = placeOf();
      await app.pause(app.nav.back());
      expect(placeOf()).to.eql(place);
    });
  });
}

describe('a placeholder', () => {
  it('may be added and removed at any time, and the bars hear of it', async () => {
    const app = await mountPanes(`<nav-destination route="/">${LINKS}</nav-destination>`);
    const view = hostFor(app.host);
    const list = app.nav.current;
    let heard;
    view.watch(() => (heard = view.paneOf(list)));
    list.element.insertAdjacentHTML('beforeend', PLACEHOLDER);
    await waitUntil(() => heard === 'list' && isShown(app.$('button')));
    expect(boxOf(list.element).width).to.equal(360);
    app.$('[slot=placeholder]').remove();
    await waitUntil(() => heard === undefined);
    expect(boxOf(list.element).width).to.equal(900);
  });

  it('gets the focus back from a detail that it opened', async () => {
    const app = await mountPanes(KINDS.template[0].replace('<button', '<button data-route="/p/1"'));
    await click(app.$('button'));
    await app.host.settled;
    await app.back();
    expect(document.activeElement).to.equal(app.$('button'));
  });
});

describe('the link to the open detail', () => {
  const mountList = (rows) => mountPanes(`<nav-destination route="/">${rows}</nav-destination>`);
  const markedIn = (app) =>
    [...app.destination('/').querySelectorAll('[aria-current=true]')].map(
      (link) => link.textContent,
    );

  it('is marked, whatever kind of link it is, for as long as the detail is beside it', async () => {
    const app = await mountList(`<a href="#/p/1">a</a> <p data-route="/P/2">data</p>
      <container-transform route="/p/3">card</container-transform>`);
    for (const [id, text] of ['a', 'data', 'card'].entries()) {
      await app.go(`/p/${id + 1}`, { popUpTo: '/' });
      expect(markedIn(app)).to.eql([text]);
    }
    const control = app.$('container-transform').shadowRoot.querySelector('a[href]');
    expect(control.getAttribute('aria-current')).to.equal('true');
    await resize(app, 400, undefined);
    await waitUntil(() => !markedIn(app).length);
    await resize(app, 900, 'list');
    await waitUntil(() => markedIn(app).length);
    await app.back();
    expect([markedIn(app), control.getAttribute('aria-current')]).to.eql([[], null]);
  });

  it('is marked after a deep link, and after the list has changed', async () => {
    const app = await mountList(LINKS);
    await app.nav.open('/p/2');
    await app.host.settled;
    expect(markedIn(app)).to.eql(['Two']);

    const list = app.destination('/');
    list.innerHTML = '<a href="/p/2">New</a> <container-transform>Recycled</container-transform>';
    await nextFrame();
    expect(markedIn(app)).to.eql(['New']);
    app.$('a').href = '/p/9';
    app.$('container-transform').route = '/p/2';
    await nextFrame();
    expect(markedIn(app)).to.eql(['Recycled']);
  });

  it('is found in a component that is defined late', async () => {
    const app = await mountList('<late-row></late-row>');
    await app.go('/p/1');
    customElements.define(
      'late-row',
      class extends HTMLElement {
        constructor() {
          super();
          this.attachShadow({ mode: 'open' }).innerHTML = LINKS;
        }
      },
    );
    await nextFrame();
    expect(app.$('late-row').shadowRoot.querySelector('[aria-current]').textContent).to.equal(
      'One',
    );
  });

  it('follows the arguments of the detail, and outlasts a push from it', async () => {
    const app = await mountList(`${LINKS} <a href="/p/2?tab=map">Map</a>`);
    const detail = await app.go('/p/1');
    const steps = [
      [{ tab: 'map' }, 'One'],
      [{ id: '2' }, 'Map'],
      [{ tab: 'about' }, 'Two'],
    ];
    for (const [args, text] of steps) {
      detail.setArgs(args);
      expect(markedIn(app)).to.eql([text]);
    }
    await app.go('/p/unlisted');
    expect(markedIn(app)).to.eql(['Two']);
  });

  it("never loses the app's own value", async () => {
    const app = await mountList(
      `<a href="/p/1" aria-current="false">One</a> <a href="/p/2">Two</a>`,
    );
    const values = () =>
      [...app.root.querySelectorAll('a')].map((a) => a.getAttribute('aria-current'));
    await app.go('/p/1');
    expect(values()).to.eql(['false', null]);
    await app.go('/p/2', { replace: true });
    app.$('[href="/p/2"]').setAttribute('aria-current', 'page');
    await app.back();
    expect(values()).to.eql(['false', 'page']);
  });
});
