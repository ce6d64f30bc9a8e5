import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cutOff, gate, redirect, useSite } from '../../support/page-site.js';

/* global nav */
const site = useSite();
const INTENT = { host: 'transition="none" preload="intent"' };
const HOME = `<a href="/site/places">Places</a>
  <form method="post"><button>Send</button></form>`;

const preload = (url) => site.run((to) => nav.preload(to), url);
const purposesOf = (path) =>
  site.requests.filter(({ url }) => url === path).map(({ headers }) => headers['segue-request']);

describe('a preloaded page', () => {
  it('takes one request in all, from the hover to the click and Back', async () => {
    const [asked, answer] = [gate(), gate()];
    const places = () => {
      asked.open();
      return answer.then(() => 'All places');
    };
    await site.open('/', { '/': HOME, '/places': places }, INTENT);
    const point = await site.run(() => {
      const { left, top } = document.querySelector('a').getBoundingClientRect();
      return [left + 4, top + 4];
    });
    await site.page.mouse.move(...point);
    await asked;
    await site.app.press('a');
    await site.until(() => !!nav.pending);
    answer.open();
    assert.deepEqual((await site.app.settled()).urls, ['/', '/places']);
    assert.equal(await site.text(), 'All places');
    await site.app.go(-1);
    assert.deepEqual(purposesOf('/places'), ['preload']);
  });

  it('leads where the server redirected it, but only once it is opened', async () => {
    await site.open('/', { '/old': redirect('/new') });
    await preload('/old');
    assert.deepEqual((await site.app.settled()).urls, ['/']);
    site.takeRequests();
    assert.deepEqual((await site.navigate('/old')).urls, ['/', '/new']);
    assert.deepEqual(site.takeRequests(), []);
  });

  it('is requested again if its answer was cut off', async () => {
    const places = (context, { headers }) =>
      headers['segue-request'] === 'preload' ? cutOff(context) : 'All places';
    await site.open('/', { '/places': places });
    await preload('/places');
    await site.navigate('/places');
    assert.equal(await site.text(), 'All places');
    assert.deepEqual(purposesOf('/places'), ['preload', 'navigate']);
  });

  it('is dropped by a POST', async () => {
    await site.open('/', { '/': HOME });
    await preload('/places');
    await site.submit();
    await site.navigate('/places');
    assert.deepEqual(purposesOf('/places'), ['preload', 'navigate']);
  });
});
