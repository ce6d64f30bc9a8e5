import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useSite } from '../../support/page-site.js';

/* global $ */
const site = useSite();
const posts = () => site.requests.filter(({ method }) => method === 'POST');

async function submitByKey() {
  await site.run(() => $('input').focus());
  await site.page.keyboard.press('Enter');
  return site.answered();
}

describe('a question in an inline handler', () => {
  /** Opens a fetched page, where `confirm()` gives `window.answer`. */
  async function openAsking(content) {
    await site.open('/', { '/a': content });
    await site.navigate('/a');
    await site.run(() => {
      window.questions = [];
      window.confirm = (question) => window.questions.push(question) && !!window.answer;
    });
  }
  const questions = () => site.run(() => window.questions);

  it('is still asked before a form is sent, also after a redraw', async () => {
    await openAsking(String.raw`<form method="post" onsubmit="return confirm('Delete Jo\u0027s \'Inn\'?');">
      <input aria-label="Reason"></form>`);
    await submitByKey();
    assert.equal(posts().length, 0);
    await site.run(() => (window.answer = true));
    await submitByKey();
    assert.equal(posts().length, 1);
    await site.run(() => (window.answer = false));
    await submitByKey();
    assert.equal(posts().length, 1);
    assert.deepEqual(await questions(), Array(3).fill("Delete Jo's 'Inn'?"));
  });

  it('is asked for a link or a button, in general words if code builds it, and no code runs', async () => {
    await openAsking(`
      <p><a href="/site/delete" ONCLICK='return window.confirm( "Sure?" )'><b>Delete</b></a></p>
      <form method="post"><button onclick="if (!confirm('Delete ' + (window.ran = 1))) return false">Go</button></form>
      <p><button type="button" id="other" onclick="confirm('Unused') && go()">Other</button></p>`);
    site.takeRequests();
    for (const selector of ['b', 'form button', '#other']) await site.submit(selector);
    assert.deepEqual(await questions(), ['Sure?', 'Are you sure?']);
    assert.deepEqual([site.takeRequests(), await site.run(() => 'ran' in window)], [[], false]);
  });
});
