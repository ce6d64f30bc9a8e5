import { expect } from 'chai';
import { FakeBrowser, loadApp } from './fake-browser.js';

const DESTINATIONS = ['/', '/a', '/b', '/c', '/items/:id'].map((route) => ({ route }));

for (const mode of ['hash', 'path']) {
  for (const hasNavigationApi of [true, false]) {
    describe(`other scripts, in ${mode} mode ${hasNavigationApi ? 'with' : 'without'} the Navigation API`, () => {
      let browser, app;
      const hrefOf = (url) => (mode === 'hash' ? `/#${url}` : `/app${url}`);
      const open = async (url, options) => {
        browser = new FakeBrowser(hrefOf(url), { hasNavigationApi });
        app = loadApp(browser, DESTINATIONS, { mode, ...options });
        await browser.pass();
      };
      const push = async (...urls) => {
        for (const url of urls) await app.nav.navigate(url);
        await browser.pass();
      };
      /** Opens a stack that a deep link to its top would not build, with state in it. */
      const openDraft = async () => {
        await open('/');
        await push('/a', '/b');
        app.nav.stack[1].setState({ draft: 'kept' });
      };
      const expectAt = (...urls) => {
        expect([app.urls, app.address, app.errors]).to.eql([urls, urls.at(-1), []]);
      };
      const expectDraft = () => {
        expectAt('/', '/a', '/b');
        expect(app.nav.stack[1].state).to.eql({ draft: 'kept' });
      };

      for (const state of [null, {}, { mine: 1 }, 'text', [1]]) {
        const json = JSON.stringify(state);

        it(`loses nothing when the state is replaced by ${json}, and keeps that state`, async () => {
          await openDraft();
          browser.scriptWrite('replace', state);
          await push('/c');
          await app.go(-1);
          expectDraft();
          const withoutOwn = JSON.stringify(browser.state, (key, value) =>
            key === 'segue' ? undefined : value,
          );
          expect(withoutOwn).to.equal(state === null ? '{}' : json);
        });

        it(`loses nothing when the state is replaced by ${json} early in a reload`, async () => {
          await openDraft();
          browser.onLeave();
          browser.scriptWrite('replace', state);
          app = app.reload();
          expectDraft();
          await app.go(-1);
          expectAt('/', '/a');
        });

        it(`gives a lightbox that pushes ${json} its own address and its own Back`, async () => {
          await openDraft();
          browser.scriptWrite('push', state, '/photos/7');
          app.nav.current.setState({ seen: true });
          await push('/c');
          await app.go(-1);
          expect(new URL(browser.href).pathname).to.equal('/photos/7');
          await app.go(-1);
          expectDraft();
          expect(app.fragments).to.eql([]);
        });
      }

      it('finds a record by its address when the write went unheard', async () => {
        await openDraft();
        browser.write('replace', {}, browser.href);
        await push('/c');
        await app.go(-1);
        expectDraft();
      });

      it('starts afresh when the same URL is opened anew', async () => {
        await openDraft();
        browser.onLeave();
        browser.scriptWrite('push', null);
        app = app.reload({ isRevisit: false });
        expectAt('/', '/b');
      });

      it('counts each record that copies its state, also after a reload', async () => {
        await openDraft();
        browser.scriptWrite('push', browser.state);
        browser.scriptWrite('push', browser.state);
        app = app.reload();
        await app.go(-1);
        await app.go(-1);
        expectDraft();
        await app.go(-1);
        expectAt('/', '/a');
      });

      it("pops past another script's records", async () => {
        await openDraft();
        browser.scriptWrite('push', { step: 1 });
        app.nav.back();
        await browser.pass();
        expectAt('/', '/a');
        await app.go(-1);
        expectAt('/');
      });

      it('pops though a script rewrites the record that it is leaving', async () => {
        await openDraft();
        browser.writesCancel = false;
        app.nav.back();
        browser.scriptWrite('replace', {});
        await browser.pass();
        expectAt('/', '/a');
        expect(browser.position).to.equal(2);
      });

      for (const secret of ['?code=x', '#token=x']) {
        it(`lets ${secret} stay gone, from the address and from the entry`, async () => {
          await open(`/a${secret}`);
          browser.scriptWrite('replace', browser.state, hrefOf('/a'));
          app.nav.current.setState({ isSignedIn: true });
          expectAt('/', '/a');
          expect(app.nav.current.args).to.eql({});
        });
      }

      it('takes over what a guard of the first screen removed', async () => {
        const guard = () => browser.scriptWrite('replace', null, hrefOf('/a'));
        await open('/a?code=x', { guard });
        expectAt('/', '/a');
      });

      it('takes over what was removed before its code had arrived', async () => {
        await open('/a?code=x', { isLate: true });
        browser.scriptWrite('replace', null, hrefOf('/a'));
        app.nav.current.setState({ isSignedIn: true });
        expect(app.address).to.equal('/a');
        app.share();
        await browser.pass();
        expectAt('/', '/a');
      });

      it('gives the entry a pushed query, and Back takes it away', async () => {
        await openDraft();
        const entry = app.nav.current;
        browser.scriptWrite('push', null, hrefOf('/b?page=2'));
        expectAt('/', '/a', '/b?page=2');
        await app.go(-1);
        expectDraft();
        await app.go(1);
        expect(entry.args).to.eql({ page: '2' });
      });

      it("keeps the entry for a replace of its path's argument, but not for a push", async () => {
        await open('/items/7');
        const entry = app.nav.current;
        browser.scriptWrite('replace', null, hrefOf('/items/7-tram'));
        expectAt('/', '/items/7-tram');
        expect(entry.args).to.eql({ id: '7-tram' });
        browser.scriptWrite('push', null, hrefOf('/items/8'));
        expectAt('/', '/items/7-tram', '/items/8');
      });

      it('opens the screen whose URL is pushed, if its guards allow it', async () => {
        await openDraft();
        const remove = app.nav.guard(() => false);
        browser.scriptWrite('push', null, hrefOf('/c'));
        await browser.pass();
        expectDraft();
        remove();
        browser.scriptWrite('push', { mine: 1 }, hrefOf('/c'));
        await browser.pass();
        expectAt('/', '/a', '/b', '/c');
        expect(browser.state.mine).to.equal(1);
        await app.go(-1);
        expectDraft();
      });

      if (mode === 'path') return;

      it('puts the route back in an address that has lost its hash, and nothing else', async () => {
        browser = new FakeBrowser('/?code=x#/a', { hasNavigationApi });
        app = loadApp(browser, DESTINATIONS);
        browser.scriptWrite('replace', null, '/');
        expect(browser.href).to.equal('https://example.test/#/a');
      });

      it('leaves a fragment that the page was opened at until the app navigates', async () => {
        await open('access_token=x');
        app.nav.current.setState({ isReading: true });
        expect([app.urls, new URL(browser.href).hash]).to.eql([['/'], '#access_token=x']);
        await push('/a');
        expectAt('/', '/a');
      });

      it('goes back to the start from a link that was followed before the app loaded', async () => {
        browser = new FakeBrowser('/', { hasNavigationApi });
        browser.enterHash('#/b');
        app = loadApp(browser, DESTINATIONS);
        await browser.press(-1);
        expectAt('/');
        await browser.press(1);
        expectAt('/', '/b');
      });
    });
  }
}
