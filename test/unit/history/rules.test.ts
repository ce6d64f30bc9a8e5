import { expect } from 'chai';
import { FakeBrowser, loadApp, OTHER_SITE } from './fake-browser.js';

const PLAIN = [
  { route: '/' },
  { route: '/places' },
  { route: '/places/:id', args: 'id: int; q: string?' },
  { route: '/sign-in' },
  { route: '/ask', presentation: 'dialog' },
  { route: '/filter', presentation: 'sheet' },
  { route: '/order', destinations: [{ route: '/order/cart' }, { route: '/order/pay' }] },
];
const TABS = ['/a', '/b', '/c'].map((route) => ({
  route,
  tab: true,
  destinations: [{ route }, { route: `${route}/:id` }],
}));

for (const mode of ['hash', 'path']) {
  describe(`history in ${mode} mode`, () => {
    let browser, app;
    const open = (url = '/', destinations = PLAIN, quirks = {}) => {
      browser = new FakeBrowser(mode === 'hash' ? `/#${url}` : `/app${url}`, quirks);
      app = loadApp(browser, destinations, { mode });
    };
    const push = async (...urls) => {
      for (const url of urls) await app.nav.navigate(url);
      await browser.pass();
    };
    const expectAt = (...urls) => {
      expect(app.urls).to.eql(urls);
      expect(app.address).to.equal(urls.at(-1));
    };

    if (mode === 'hash') {
      it('opens a URL that is typed after a guard has refused the start', async () => {
        browser = new FakeBrowser('/#/');
        app = loadApp(browser, PLAIN, { guard: ({ to }) => to.route !== '/' });
        await browser.pass();
        expect(app.urls).to.eql([]);
        browser.enterHash('#/sign-in');
        await browser.pass();
        expect([app.urls.at(-1), app.address]).to.eql(['/sign-in', '/sign-in']);
      });
    }

    it('adds one record for a push, and none for a replace or a pop', async () => {
      open();
      await push('/places', '/places/1');
      expect(browser.length).to.equal(4);
      app.nav.navigate('/places/2', { replace: true });
      app.nav.back();
      await browser.pass();
      expect(browser.length).to.equal(4);
      expectAt('/', '/places');
    });

    it('reopens a popped screen on Forward, as a new entry with its arguments', async () => {
      open();
      await push('/places/7?q=tram');
      const popped = app.nav.current;
      app.nav.back();
      await browser.pass();
      await app.go(1);
      expectAt('/', '/places/7?q=tram');
      expect(app.nav.current.args).to.eql({ id: 7, q: 'tram' });
      expect(app.nav.current.id).not.to.equal(popped.id);
    });

    it('jumps several records either way', async () => {
      open();
      await push('/places', '/places/1', '/places/2');
      await app.go(-3);
      expectAt('/');
      await app.go(2);
      expectAt('/', '/places', '/places/1');
      await app.go(1);
      await app.go(-1);
      expectAt('/', '/places', '/places/1');
    });

    it('ends the same for commands issued together as for commands awaited', async () => {
      open();
      await push('/places', '/places/1', '/places/2');
      app.nav.back();
      app.nav.back();
      app.nav.navigate('/sign-in', { replace: true });
      await browser.pass();
      expectAt('/', '/sign-in');
      await app.go(-1);
      expectAt('/');
    });

    it('never goes Back to a screen that was replaced', async () => {
      open();
      await push('/sign-in');
      app.nav.navigate('/places', { replace: true });
      await push('/places/1');
      await app.go(-1);
      await app.go(-1);
      expectAt('/');
    });

    it('drops a finished wizard from Back and from Forward', async () => {
      open();
      await push('/order/cart', '/order/pay');
      app.nav.navigate('/places', { popUpTo: '/order' });
      await browser.pass();
      await app.go(1);
      expectAt('/', '/places');
      await app.go(-1);
      expectAt('/');
    });

    it('closes one overlay for each Back', async () => {
      open();
      await push('/filter', '/ask');
      await app.go(-1);
      expectAt('/', '/filter');
    });

    it('builds the parents of a deep link in the stack, but not in history', async () => {
      open('/places/7');
      expectAt('/', '/places', '/places/7');
      expect(browser.length).to.equal(2);
      app.nav.up();
      await browser.pass();
      expectAt('/', '/places');
      await app.go(-1);
      expect(app.address).to.equal(OTHER_SITE);
    });

    it('gives each screen of a setStack() a record, so that Back walks down it', async () => {
      open();
      app.nav.setStack(['/', '/places', '/places/3']);
      await app.go(-1);
      expectAt('/', '/places');
    });

    it('replaces the URL for setArgs(), and writes that of a covered entry on return', async () => {
      open();
      await push('/places/1', '/sign-in');
      app.nav.stack[1].setArgs({ q: 'late' });
      await app.go(-1);
      expectAt('/', '/places/1?q=late');
      app.nav.current.setArgs({ q: 'now' });
      expectAt('/', '/places/1?q=now');
      expect(browser.length).to.equal(4);
    });

    it('puts the URL back when a guard vetoes Back or Forward', async () => {
      open();
      await push('/places', '/places/1');
      await app.go(-1);
      const remove = app.nav.guard(() => false);
      for (const delta of [-1, 1]) {
        await app.go(delta);
        expectAt('/', '/places');
      }
      remove();
      await app.go(1);
      expectAt('/', '/places', '/places/1');
    });

    it('asks a slow guard once for two Backs, and pops once', async () => {
      open();
      await push('/places', '/places/1');
      const answers = [];
      app.nav.current.beforeLeave(() => new Promise((resolve) => answers.push(resolve)));
      await app.go(-1);
      expectAt('/', '/places', '/places/1');
      await app.go(-1);
      expect(answers).to.have.length(1);
      answers[0]();
      await browser.pass();
      expectAt('/', '/places');
    });

    it('follows a redirect on Forward', async () => {
      open();
      await push('/places');
      await app.go(-1);
      app.nav.guard(({ to }) => (to.url === '/places' ? '/sign-in' : true));
      await app.go(1);
      expectAt('/', '/sign-in');
      await app.go(-1);
      expectAt('/');
    });

    it('asks for no transition when the browser has animated the traversal', async () => {
      open();
      await push('/places', '/places/1');
      const asked = [];
      app.core.commits.add(({ command }) => asked.push(command.transition));
      await app.go(-1, { hasUAVisualTransition: true });
      await app.go(-1);
      expect(asked).to.eql(['none', undefined]);
    });

    it('keeps what else the page stores in history.state', async () => {
      open('/places/1');
      browser.write('replace', { ...browser.state, mine: 1 }, browser.href);
      app.nav.current.setArgs({ q: 'x' });
      expect(browser.state.mine).to.equal(1);
    });

    describe('with tabs', () => {
      it('undoes pushes and tab switches in the order that they were made', async () => {
        open('/a', TABS);
        await push('/a/1');
        app.nav.selectTab('/b');
        await push('/b/1');
        const seen = [];
        for (const delta of [-1, -1, -1, 1, 1, 1]) {
          await app.go(delta);
          expect(app.address).to.equal(app.nav.current.url);
          seen.push(app.address);
        }
        expect(seen).to.eql(['/b', '/a/1', '/a', '/a/1', '/b', '/b/1']);
      });

      it('skips the record of a screen that was popped later', async () => {
        open('/a', TABS);
        await push('/a/1');
        app.nav.selectTab('/b');
        app.nav.selectTab('/a');
        app.nav.back();
        await browser.pass();
        await app.go(-1);
        expectAt('/b');
        await app.go(-1);
        expectAt('/a');
        expect(browser.position).to.equal(1);
      });

      it('undoes both halves of a link into another tab', async () => {
        open('/a', TABS);
        await push('/b/1');
        await app.go(-1);
        expectAt('/a');
        app.nav.selectTab('/b');
        expectAt('/b');
      });

      it('leaves the app when only popped screens lie behind', async () => {
        open('/a/1', TABS);
        app.nav.selectTab('/b');
        app.nav.setStack(['/a']);
        await app.go(-1);
        expectAt('/b');
        await app.go(-1);
        expect(app.address).to.equal(OTHER_SITE);
      });
    });

    describe('after a reload', () => {
      it('has every stack and its state, and Back and Forward still work', async () => {
        open('/a', TABS);
        await push('/a/1', '/b/1', '/b/2');
        await app.go(-1);
        app.nav.current.setState({ draft: 'kept' });
        app = app.reload();
        expectAt('/b', '/b/1');
        expect(app.nav.current.state).to.eql({ draft: 'kept' });
        await app.go(1);
        expectAt('/b', '/b/1', '/b/2');
        await app.go(-2);
        expectAt('/a', '/a/1');
      });

      it('opens the record that the user returns to from another site', async () => {
        open();
        await push('/places', '/places/1');
        app.nav.stack[1].setState({ draft: 'kept' });
        browser.leaveForOtherSite();
        await app.go(-2);
        app = app.reload();
        expectAt('/', '/places');
        expect(app.nav.current.state).to.eql({ draft: 'kept' });
      });

      it('runs the guards, and follows their redirect', async () => {
        open();
        await push('/places');
        app = app.reload({ guard: ({ to }) => (to.url === '/places' ? '/sign-in' : true) });
        await browser.pass();
        expectAt('/', '/sign-in');
      });

      for (const [fault, codes] of [
        ['blocked', []],
        ['full', ['storage-full']],
        ['corrupt', ['bad-saved-state']],
      ]) {
        it(`rebuilds the stack from the record when storage is ${fault}`, async () => {
          open();
          await push('/sign-in', '/places/1');
          browser.storageFault = fault;
          browser.onLeave();
          if (fault === 'corrupt') {
            for (const [key, text] of browser.stored) browser.stored.set(key, text.slice(0, -9));
          }
          const before = app;
          app = app.reload();
          expectAt('/', '/sign-in', '/places/1');
          expect([...before.errors, ...app.errors].map(({ code }) => code)).to.eql(codes);
          await app.go(-1);
          expectAt('/', '/sign-in');
        });
      }

      it('rebuilds the stack from the URL when the record is damaged too', async () => {
        open();
        await push('/sign-in', '/places/1');
        browser.write('replace', { segue: { version: 1, entries: 7 } }, browser.href);
        browser.storageFault = 'blocked';
        app = app.reload();
        expectAt('/', '/places', '/places/1');
      });
    });

    describe('when the browser misbehaves', () => {
      it('replaces when an iframe has absorbed its traversal', async () => {
        open();
        await push('/places', '/places/1');
        browser.addFrameRecord();
        app.nav.back();
        await browser.pass();
        expectAt('/', '/places');
        await app.go(-1);
        expectAt('/');
      });

      it('stays put when a traversal lands after it was given up', async () => {
        open();
        await push('/places', '/places/1');
        Object.assign(browser, { delay: 1200, writesCancel: false });
        app.nav.back();
        await browser.pass();
        expectAt('/', '/places');
        expect(browser.position).to.equal(2);
      });

      it('replaces when the record to pop to is no longer kept', async () => {
        open('/', PLAIN, { cap: 50 });
        await push(...Array.from({ length: 70 }, (_, id) => `/places/${id}`));
        app.nav.back({ to: '/' });
        expectAt('/');
      });

      for (const silent of [false, true]) {
        it(`catches up after writes were refused ${silent ? 'silently' : 'with errors'}`, async () => {
          open('/', PLAIN, { writeLimit: 100, silent });
          for (let id = 0; id < 400; id++) app.nav.navigate(`/places/${id}`);
          await browser.pass();
          expect(app.address).to.equal('/places/399');
          expect(browser.length).to.equal(102);
          expect(app.errors).to.eql([]);
        });
      }
    });

    for (const hasNavigationApi of [true, false]) {
      describe(`${hasNavigationApi ? 'with' : 'without'} the Navigation API`, () => {
        it('gives a fragment link a record of its own, and leaves the stack alone', async () => {
          open('/', PLAIN, { hasNavigationApi });
          await push('/places');
          browser.enterHash('#map');
          await browser.pass();
          expect([app.urls, app.address]).to.eql([['/', '/places'], '/places#map']);
          await app.go(-1);
          expectAt('/', '/places');
          expect(app.fragments).to.eql(['#map', '']);
          await app.go(-1);
          expectAt('/');
        });

        it('does not count location.replace() as a record', async () => {
          open('/', PLAIN, { hasNavigationApi });
          await push('/places');
          browser.enterHash('#map', 'replace');
          await browser.pass();
          app.nav.back();
          await browser.pass();
          expectAt('/');
          expect(browser.position).to.equal(1);
        });

        if (mode === 'path') return;

        it('opens a typed URL on top, and Back undoes that', async () => {
          open('/', PLAIN, { hasNavigationApi });
          await push('/sign-in');
          browser.enterHash('#/places/4');
          await browser.pass();
          expectAt('/', '/sign-in', '/places', '/places/4');
          await app.go(-1);
          expectAt('/', '/sign-in');
        });

        it('reports a typed URL that matches nothing, and puts the old one back', async () => {
          open('/', PLAIN, { hasNavigationApi });
          await push('/places');
          browser.enterHash('#/places/%zz');
          await browser.pass();
          expectAt('/', '/places');
          expect(app.errors.map(({ code }) => code)).to.eql(['bad-url']);
        });
      });
    }
  });
}
