/* global probe, nextFrame */
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, afterEach, before, beforeEach, describe, it } from 'node:test';
import { until } from '../../support/site.js';
import { openApps } from './app-site.js';

/** Tests the helpers in one of the test apps. `project` is as in bundle.js. */
export function describeHelpers(name, project) {
  describe(`the ${name} helpers`, () => {
    let app, page;
    before(async () => ({ page } = app = await openApps({ names: [name], project })));
    after(() => app?.close());

    const go = (url) => app.command('navigate', url);
    const mountedCount = (count) => until(page, (wanted) => probe.mounted.size === wanted, count);

    beforeEach(async () => {
      await app.open(name);
      await app.defineTags();
      await app.start(name, 'render');
      await app.settled();
    });
    afterEach(() => app.assertQuiet());

    it('give each entry its own instance, which lasts until its exit has played', async () => {
      await go('/places/1');
      await app.click('.count');
      await app.sees('.count', '1');
      await go('/places/2');
      await app.sees('.count', '0');
      await mountedCount(2);

      const leaving = await page.evaluate(async () => {
        const host = document.querySelector('nav-host');
        const { element } = host.nav.current;
        await host.nav.back();
        host.run.pause();
        await nextFrame();
        const seen = [probe.mounted.size, element.querySelector('.args').textContent];
        host.run.finish();
        return seen;
      });
      assert.deepEqual(leaving, [2, '{"id":2}']);
      await mountedCount(1);
      await app.sees('.count', '1');
    });

    it('unmount a screen that is not kept, and build it again on return', async () => {
      await page.evaluate(() => (document.querySelector('nav-host').transition = 'none'));
      for (const id of [1, 2, 3]) await go(`/places/${id}`);
      await mountedCount(2);
      await app.command('back', { to: '/places/1' });
      await app.sees('.args', '{"id":1}');
      await mountedCount(1);
    });

    it('pass route, label, guard and load as objects, and listeners to the tag', async () => {
      await go('/places/7');
      await app.sees('.args', '{"id":7}');
      await app.sees('.data', 'dawn 7');
      assert.equal(await page.evaluate(() => document.title), 'Place 7');
      await go('/places/13');
      assert.deepEqual(await page.evaluate(() => probe.events), [
        'navchange /',
        'navchange /places/7',
        'naventer /places/7',
        'navchange /about',
      ]);
    });

    it('follow the app’s context and new props, without mounting again', async () => {
      await go('/places/7');
      await app.click('.count');
      await app.sees('.theme', 'dawn');
      await app.click('#theme');
      await app.sees('.theme', 'dusk');
      await app.sees('.count', '1');
      await until(page, () => document.querySelector('#place').className === 'dusk');
      await go('/places/8');
      await app.sees('.data', 'dusk 8');
    });

    it('render again when the entry or the stack changes', async () => {
      await go('/places/7');
      await app.sees('.depth', '2');
      await page.evaluate(() => probe.pageNav.current.setState({ note: 'Windy' }));
      await app.sees('.state', 'Windy');
      // Each app derives this in its own way: by a memo, a watcher or a child's prop.
      await app.sees('.derived', 'Windy');
      await page.evaluate(() => probe.pageNav.current.setArgs({ id: 9 }));
      await app.sees('.args', '{"id":9}');
      await app.sees('.data', 'dawn 9');
      await go('/about');
      await app.sees('#place .depth', '3');
    });

    it('give the entry to the children, and pass on a placeholder and the tag’s options', async () => {
      const options = () =>
        page.evaluate(() => {
          const tag = document.querySelector('#list');
          return [
            tag.subtitle,
            tag.appBar ?? 'default',
            tag.hideOnScroll,
            tag.navBar,
            tag.swipeDismiss,
          ];
        });
      await app.sees('#list > [slot=placeholder]', 'Nothing at dawn');
      assert.deepEqual(await options(), ['[[data.name]]', 'large', 'app-bar', 'hidden', true]);
      assert.equal(await page.evaluate(() => document.querySelector('#form').swipeDismiss), true);
      await app.click('#theme');
      await app.sees('#list > [slot=placeholder]', 'Nothing at dusk');
      assert.deepEqual(await options(), ['[[data.name]]', 'default', 'app-bar', 'hidden', false]);

      await go('/list/1');
      await app.sees('.data', 'List 1');
      await page.evaluate(() => probe.pageNav.current.setArgs({ n: '2' }));
      await app.sees('.data', 'List 2');
    });

    it('hold the transition while the content is suspended', async () => {
      const seen = await page.evaluate(async () => {
        // A hold lasts a second, which a busy machine could use up.
        const { setTimeout } = window;
        window.setTimeout = (call, delay) => setTimeout(call, delay === 1000 ? 10_000 : delay);
        const host = document.querySelector('nav-host');
        const entered = new Promise((resolve) =>
          host.addEventListener('naventer', ({ target }) => resolve(target.innerText.trim())),
        );
        await host.nav.navigate('/slow');
        while (!probe.isWaiting) await nextFrame();
        await nextFrame();
        const held = [host.run, host.innerText.trim(), host.getAttribute('aria-busy')];
        probe.release();
        const late = new Promise((resolve) => setTimeout(resolve, 5000, 'still held'));
        return [...held, await Promise.race([entered, late])];
      });
      assert.deepEqual(seen, [null, 'Home 0', 'true', 'Slow content']);
    });

    it('let a screen focus a field as it mounts, and give its label to that field', async () => {
      for (const url of ['/form/1', '/form/2']) {
        await go(url);
        const found = await page.evaluate(() => {
          const { element } = probe.pageNav.current;
          const field = element.querySelector('#name');
          return [
            document.activeElement === field,
            element.querySelector('label').control === field,
          ];
        });
        assert.deepEqual(found, [true, true]);
      }
    });

    it('show the fallback once the hold has run out, and then the content', async () => {
      await go('/slow');
      await app.sees('#slow', 'Waiting');
      await page.evaluate(() => probe.release());
      await app.sees('#slow', 'Slow content');
    });

    it('find the nearest entry and navigator in a nested host, or the named route’s', async () => {
      await go('/nested?n=5');
      await app.sees('.args', '{"n":5}');
      await app.sees('.inner', '/ /nested?n=5 / no-entry');
    });

    it('give the page’s navigator outside every Destination, and no entry', async () => {
      await app.sees('#outside', '1 no-entry');
      const results = await page.evaluate(async () => {
        const remove = probe.pageNav.guard(() => false);
        const vetoed = await probe.pageNav.navigate('/about');
        remove();
        const { hash } = document.querySelector('#outside');
        return [vetoed, await probe.pageNav.navigate('/about'), hash];
      });
      assert.deepEqual(results, [false, true, '#/about']);
      await app.sees('#outside', '2 no-entry');
    });

    it('leave a screen whose Destination is taken away', async () => {
      await go('/passing');
      await app.click('#theme');
      await until(page, () => probe.pageNav.current.url === '/');
      await app.settled();
      assert.equal(await page.evaluate(() => probe.pageNav.stack.length), 1);
    });

    if (name === 'React') {
      it('give a ref the tag', async () => {
        assert.ok(await page.evaluate(() => probe.placeTag === document.querySelector('#place')));
      });

      it('ask before a draft is discarded, with the code that the docs give', async () => {
        const recipe = readFileSync('test/e2e/frameworks/apps/discard-changes.tsx', 'utf8');
        assert.ok(readFileSync('docs/guides/react.md', 'utf8').includes(recipe), 'They differ.');
        async function arrivesAt(url) {
          await until(page, (wanted) => location.hash === `#${wanted}`, url);
          await until(page, (wanted) => probe.pageNav.current.url === wanted, url);
          await app.settled();
        }
        await page.evaluate(() => (document.querySelector('nav-host').transition = 'none'));
        await go('/note');
        await app.command('back');
        await arrivesAt('/');

        await go('/note');
        await app.click('textarea');
        await page.keyboard.press('a');
        await page.evaluate(() => history.back());
        await arrivesAt('/discard');
        await app.click('[value=keep]');
        await arrivesAt('/note');
        assert.equal(await page.evaluate(() => document.querySelector('textarea').value), 'a');

        await app.command('back');
        await arrivesAt('/discard');
        await app.click('[value=discard]');
        await arrivesAt('/');
      });
    }

    // React and Vue give such an error to the app's own boundaries.
    if (name === 'Svelte') {
      it('report a screen that throws, and go on to the next', async () => {
        await go('/places/0');
        await go('/places/1');
        await app.sees('.args', '{"id":1}');
        const complaints = await page.evaluate(() => globalThis.complaints.splice(0));
        assert.equal(complaints.length, 1);
        assert.match(complaints[0], /There is no place 0/);
      });
    }

    it('unmount every screen with the app', async () => {
      await go('/places/1');
      await mountedCount(1);
      await page.evaluate(() => void probe.unmount());
      await mountedCount(0);
    });

    it('work when the tags are defined late, and keep a command until then', async () => {
      await app.open(name);
      await app.start(name, 'render');
      await page.evaluate(() => void probe.pageNav.navigate('/places/4'));
      await app.defineTags();
      await app.sees('.data', 'dawn 4');
    });
  });
}
