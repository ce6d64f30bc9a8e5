import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cutOff, gate, redirect, useSite } from '../../support/page-site.js';

/* global $, host, nav */
const site = useSite();
const TALL = '<p style="height: 3000px"></p>';
const form = (attributes = '', fields = '<input name="note" aria-label="Note">') =>
  `<form method="post" ${attributes}>${fields}<button>Send</button></form>`;
const posts = () => site.requests.filter(({ method }) => method === 'POST');

/** A second click on the same spot, so soon after the first, would make a double click. */
async function submitByKey() {
  await site.run(() => $('input').focus());
  await site.page.keyboard.press('Enter');
  return site.answered();
}

/** Runs in the page. */
function chooseFile() {
  const transfer = new DataTransfer();
  transfer.items.add(new File(['Bytes'], 'é.txt', { type: 'text/plain' }));
  const input = document.querySelector('[type=file]');
  input.files = transfer.files;
  input.dispatchEvent(new Event('input', { bubbles: true }));
}

describe('what a form sends', () => {
  const FIELDS = `
    <input name="action" value="a b&c=é+🌍"><input name="method" value="*~"><textarea name="text">one\ntwo</textarea>
    <input type="checkbox" name="on" checked><input type="checkbox" name="off"><input name="no" disabled>
    <select name="many" multiple><option selected>1<option selected>2</select><input type="file" name="file">
    <input type="hidden" name="_charset_"><button name="other">Other</button>`;
  const CASES = {
    'a GET': ['action="echo?old=1"', ''],
    'a POST': ['method="POST" action="echo?old=1"', ''],
    'a multipart POST': ['method="post" enctype="Multipart/Form-Data" action="echo"', ''],
    'a plain-text POST': ['method="post" enctype="text/plain" action="echo"', ''],
    "a button's own action, method and encoding": [
      'action="wrong"',
      'formaction="echo" formmethod="post" formenctype="multipart/form-data"',
    ],
  };

  async function send(attributes, buttonAttributes) {
    const content = `<form ${attributes}>${FIELDS}<button id="send" name="go" value="1" ${buttonAttributes}>Send</button></form>`;
    await site.open('/', { '/': content, '/echo': 'Received' });
    await site.run(chooseFile);
    await site.app.press('#send');
    await site.until(() => window.nav?.current?.element?.textContent === 'Received');
    const { method, url, headers, body } = site.requests.at(-1);
    const [type, boundary] = (headers['content-type'] ?? '').split('; boundary=');
    const sent = { method, url, type, body: boundary ? body.replaceAll(boundary, '') : body };
    return [sent, headers['segue-request']];
  }

  for (const [name, [attributes, buttonAttributes]] of Object.entries(CASES)) {
    it(`is what the browser sends, for ${name}`, async () => {
      const [byBrowser, noHeader] = await send(
        `${attributes} data-route="false"`,
        buttonAttributes,
      );
      const [bySegue, header] = await send(attributes, buttonAttributes);
      assert.deepEqual(bySegue, byBrowser);
      assert.deepEqual(
        [noHeader, header],
        [undefined, bySegue.method === 'POST' ? 'submit' : 'navigate'],
      );
    });
  }

  it('is left to the browser for a dialog, a frame, another encoding, or a POST from outside the pages', async () => {
    const content = [
      'method="dialog"',
      'target="_blank"',
      'accept-charset="iso-8859-1"',
      'action="/outside.html"',
      'action="/site/local"',
    ]
      .map((attributes) => `<form ${attributes}></form>`)
      .join('');
    await site.open('/', { '/': content }, { before: '<form method="post"></form>' });
    const handled = await site.run(() => {
      const results = [];
      addEventListener('submit', (event) => {
        results.push(event.defaultPrevented);
        event.preventDefault();
      });
      for (const form of document.forms) form.requestSubmit();
      return results;
    });
    assert.deepEqual(handled, Array(6).fill(false));
  });

  it("goes to its own page by default, when another's URL is in the address bar", async () => {
    await site.open('/a', { '/a': form() });
    await site.navigate('/places/7/edit');
    await site.run(() => document.querySelector('form').requestSubmit());
    await site.answered();
    assert.equal(posts()[0].url, '/a');
  });
});

describe('a GET form', () => {
  const search = ({ query: { q = '' } }) =>
    `<form action="/site/search"><input name="q" value="${q}" aria-label="Search"></form><p>Found ${q}</p>`;

  it('updates its own screen in place, and the field never loses the focus', async () => {
    const start = await site.open('/search', { '/search': search });
    await site.type('input', 'fig');
    await site.run(() => $('input').addEventListener('blur', () => (window.wasBlurred = true)));
    await site.page.keyboard.press('Enter');
    const { urls, length } = await site.app.settled();
    assert.deepEqual([urls, length], [['/', '/search?q=fig'], start.length]);
    assert.equal(await site.text(), 'Found fig');
    await site.page.keyboard.type('s');
    assert.deepEqual(await site.run(() => [$('input').value, !!window.wasBlurred]), [
      'figs',
      false,
    ]);
  });

  it('keeps what is typed while it waits', async () => {
    const slow = gate();
    await site.open('/search', {
      '/search': (context) =>
        context.query.q ? slow.then(() => search(context)) : search(context),
    });
    await site.type('input', 'fi');
    await site.page.keyboard.press('Enter');
    await site.page.keyboard.type('g');
    slow.open();
    await site.app.settled();
    assert.deepEqual(
      [await site.text(), await site.run(() => $('input').value)],
      ['Found fi', 'fig'],
    );
  });

  it('pushes another screen, even from the layout', async () => {
    await site.open(
      '/',
      {},
      { before: '<form action="/site/search"><button name="q" value="a b">Go</button></form>' },
    );
    assert.deepEqual((await site.app.click('button')).urls, ['/', '/search?q=a+b']);
  });
});

describe('a POST that is answered with a page', () => {
  const fields = (name, attributes = '', wrap = (field) => field) => `
    <input name="title" aria-label="Title">${TALL}
    ${wrap(`<input name="name" aria-label="Name" value="${name}" ${attributes}>`)}
    <input type="file" name="photo" aria-label="Photo">${TALL}`;

  it('is drawn in place, with the focus on the first invalid field, and other forms and files kept', async () => {
    const other =
      '<form action="/site/other"><textarea name="draft" required aria-label="Draft"></textarea></form>';
    const invalid = fields(
      'Trimmed',
      'aria-invalid="true"',
      (field) => `<div>${field} Too short</div>`,
    );
    const start = await site.open('/new', {
      '/new': other + form('action="/site/places"', fields('')),
      'POST /places': { status: 422, content: other + form('action="/site/places"', invalid) },
    });
    await site.type('textarea', 'Draft');
    await site.type('[name=name]', ' Trimmed ');
    await site.run(chooseFile);
    const { urls, length } = await site.submit();
    assert.deepEqual([urls, length], [start.urls, start.length]);
    assert.match(await site.text(), /Too short/);
    const state = await site.run(() => {
      const { name, value } = document.activeElement;
      const { top } = document.activeElement.getBoundingClientRect();
      return [
        name,
        value,
        top > 0 && top < innerHeight,
        $('textarea').value,
        $('[type=file]').files.length,
      ];
    });
    assert.deepEqual(state, ['name', 'Trimmed', true, 'Draft', 1]);
  });

  it("gives the server's values to the field that has the focus", async () => {
    const select = (chosen) =>
      `<select name="size" aria-label="Size"><option>S<option ${chosen}>M</select>`;
    const routes = {
      '/': form('', `<input name="a" aria-label="A">${select('')}`),
      'POST /': form('', `<input name="a" aria-label="A" value="Tidied">${select('selected')}`),
    };
    await site.open('/', routes);
    await site.type('input', 'messy');
    await site.page.keyboard.press('Enter');
    await site.answered();
    assert.deepEqual(await site.run(() => [document.activeElement.value, $('select').value]), [
      'Tidied',
      'M',
    ]);
  });

  it('starts at the top of a page that has no form', async () => {
    await site.open('/', { '/': TALL + form(), 'POST /': `Thank you${TALL}${TALL}` });
    await site.submit();
    await site.until(() => scrollY === 0);
    assert.equal(await site.run(() => document.activeElement.localName), 'nav-page');
  });
});

describe('a POST that is redirected', () => {
  it('to its own URL is redrawn, with its scroll position and an empty field', async () => {
    const comments = [];
    const start = await site.open('/a', {
      '/a': () => `${TALL}${form()}<p>${comments}</p>${TALL}`,
      'POST /a': (context, { body }) => (comments.push(body), redirect('/a')(context)),
    });
    await site.type('input', 'Hello');
    const top = await site.run(() => scrollY);
    await site.page.keyboard.press('Enter');
    assert.equal((await site.answered()).length, start.length);
    assert.equal(await site.text(), 'Sendnote=Hello');
    assert.deepEqual(await site.run(() => [scrollY, document.activeElement.value]), [top, '']);
    assert.deepEqual(site.takeRequests(), ['GET /a', 'POST /a', 'GET /a']);
  });

  it('to a URL lower on the stack pops to it, and shows the fresh page', async () => {
    let name = 'Old';
    await site.open('/', {
      '/places/7': () => `<a href="/site/places/7/edit">${name}</a>`,
      '/places/7/edit': form(),
      'POST /places/7/edit': (context) => ((name = 'New'), redirect('/places/7?saved')(context)),
    });
    await site.navigate('/places/7');
    await site.app.click('a');
    site.takeRequests();
    assert.deepEqual((await site.submit()).urls, ['/', '/places/7?saved']);
    assert.equal(await site.run(() => document.activeElement.textContent), 'New');
    assert.deepEqual(site.takeRequests(), ['POST /places/7/edit', 'GET /places/7?saved']);
    assert.deepEqual((await site.app.go(-1)).urls, ['/']);
  });

  it('elsewhere pushes, and Back shows a blank form without sending anything', async () => {
    await site.open('/new', { '/new': form(), 'POST /new': redirect('/places/8') });
    await site.type('input', 'Sent');
    assert.deepEqual((await site.submit()).urls, ['/', '/new', '/places/8']);
    await site.app.go(-1);
    assert.equal(await site.run(() => $('input').value), '');
    await site.app.go(1);
    await site.app.reload();
    assert.equal(posts().length, 1);
  });

  it('elsewhere replaces, with data-route-replace', async () => {
    await site.open('/new', {
      '/new': form('data-route-replace'),
      'POST /new': redirect('/places/8'),
    });
    assert.deepEqual((await site.submit()).urls, ['/', '/places/8']);
  });

  it('to something that is no page is finished by the browser', async () => {
    await site.open('/', { '/': form(), 'POST /': (context) => context.redirect('/outside.html') });
    await site.app.press('button');
    await site.until(() => document.title === 'Outside');
    assert.equal(posts().length, 1);
  });

  it('to sign in keeps the sheet and what was typed, and comes back to them with a new token', async () => {
    let token = 'expired';
    await site.open('/', {
      '/places/7/edit': () =>
        form(
          'data-route-replace',
          `<input type="hidden" name="token" value="${token}"><input name="note" aria-label="Note">`,
        ),
      'POST /places/7/edit': (context) => redirect(token === 'expired' ? '/sign-in' : '/')(context),
      '/sign-in': form('', '<input type="password" name="password" aria-label="Password">'),
      'POST /sign-in': (context) => ((token = 'new'), redirect('/places/7/edit')(context)),
    });
    await site.navigate('/places/7/edit');
    await site.type('[name=note]', 'Long');
    assert.deepEqual((await site.submit()).urls, ['/', '/places/7/edit', '/sign-in']);
    assert.deepEqual((await site.submit()).urls, ['/', '/places/7/edit']);
    assert.deepEqual((await site.submit()).urls, ['/']);
    assert.equal(posts().at(-1).body, 'token=new&note=Long');
  });

  it('does not pull back a user who has moved on', async () => {
    const slow = gate();
    await site.open('/', {
      '/': form(),
      'POST /': (context) => slow.then(() => redirect('/done')(context)),
    });
    await site.app.press('button');
    await site.navigate('/a');
    slow.open();
    assert.deepEqual((await site.answered()).urls, ['/', '/a']);
  });
});

describe('a POST that gets no page', () => {
  const FAILURES = {
    'the connection is lost': [cutOff, /got no answer.*not sent again/],
    'the server answers with an error of its own': [
      (context) => Object.assign(context, { status: 403, body: '<h1>Forbidden</h1>' }),
      /status 403 and no <nav-page>/,
    ],
  };
  for (const [name, [route, message]] of Object.entries(FAILURES)) {
    it(`leaves the form as it is when ${name}, and the user can send it again`, async () => {
      const routes = { '/a': form(), 'POST /a': route };
      await site.open('/a', routes);
      await site.type('input', 'Kept');
      await site.submit();
      assert.match(await site.run(() => window.navErrors.join()), message);
      assert.deepEqual(await site.takeErrors(), ['submit-failed']);
      assert.deepEqual(site.takeRequests(), ['GET /a', 'POST /a']);

      await site.run(() => nav.current.reload());
      routes['POST /a'] = 'Saved';
      await submitByKey();
      assert.deepEqual(
        [posts().map(({ body }) => body), await site.text()],
        [['note=Kept'], 'Saved'],
      );
    });
  }

  it('changes nothing for a 204, or if beforefetch is cancelled', async () => {
    await site.open('/', { '/': form(), 'POST /': (context) => void (context.status = 204) });
    await site.type('input', 'Kept');
    await site.submit();
    await site.run(() => host.addEventListener('beforefetch', (event) => event.preventDefault()));
    await submitByKey();
    assert.deepEqual(site.takeRequests(), ['GET /', 'POST /']);
    assert.equal(await site.run(() => $('input').value), 'Kept');
  });
});

describe('a POST is sent once', () => {
  it('however often it is pressed while it is on its way, and the host shows its progress', async () => {
    const slow = gate();
    await site.open('/', { '/': form(), 'POST /': () => slow }, { host: 'progress' });
    await site.app.press('button');
    await site.app.press('button');
    await site.page.keyboard.press('Enter');
    await site.until(() => !!host.shadowRoot.querySelector('.progress-anchor'));
    slow.open('Saved');
    await site.answered();
    await site.until(() => !host.shadowRoot.querySelector('.progress-anchor'));
    await site.app.reload();
    assert.equal(posts().length, 1);
  });

  it('even if its page is redrawn meanwhile, which loses nothing that was typed', async () => {
    const slow = gate();
    await site.open('/', { '/': form(), 'POST /': (context) => slow.then(() => cutOff(context)) });
    await site.type('input', 'Kept');
    await site.app.press('button');
    await site.run(() => (document.activeElement.blur(), nav.current.reload()));
    await site.app.press('button');
    slow.open();
    await site.answered();
    assert.deepEqual([posts().length, await site.run(() => $('input').value)], [1, 'Kept']);
    assert.deepEqual(await site.takeErrors(), ['submit-failed']);
  });

  it('when the server answers between the clicks of a double click, or while Enter is held', async () => {
    await site.open('/', { '/': form(), 'POST /': redirect('/') });
    await site.submit();
    await site.run(() =>
      $('button').dispatchEvent(new MouseEvent('click', { detail: 2, bubbles: true })),
    );
    await site.answered();
    assert.equal(posts().length, 1);

    await site.run(() => $('input').focus());
    for (let repeat = 0; repeat < 3; repeat++) {
      await site.page.keyboard.down('Enter');
      await site.answered();
    }
    await site.page.keyboard.up('Enter');
    assert.equal(posts().length, 2);

    await site.run(() => $('form').requestSubmit());
    await site.answered();
    assert.equal(posts().length, 3);
  });
});

describe('after a POST', () => {
  it('a preloaded page is dropped, though it is used otherwise', async () => {
    await site.open('/', { '/': form() });
    await site.run(() => Promise.all([nav.preload('/a'), nav.preload('/b')]));
    await site.navigate('/a');
    await site.app.go(-1);
    await site.submit();
    await site.navigate('/b');
    const requests = site.requests
      .slice(1)
      .map(({ url, headers }) => `${headers['segue-request']} ${url}`);
    assert.deepEqual(requests.slice(0, 2).sort(), ['preload /a', 'preload /b']);
    assert.deepEqual(requests.slice(2), ['submit /', 'navigate /b']);
  });

  it('other screens are fetched again when they are next shown, unless something was typed into them', async () => {
    let count = 0;
    const counter = () => `<input aria-label="Note">${count}`;
    await site.open('/', {
      '/': counter,
      '/a': counter,
      '/b': form(),
      'POST /b': () => `${++count}`,
    });
    await site.type('input', 'Typed');
    await site.navigate('/a');
    await site.navigate('/b');
    site.takeRequests();
    await site.submit();
    assert.deepEqual(site.takeRequests(), ['POST /b']);
    await site.app.go(-1);
    assert.deepEqual([await site.text(), site.takeRequests()], ['1', ['GET /a']]);
    await site.app.go(-1);
    assert.deepEqual([await site.text(), site.takeRequests()], ['0', []]);
  });

  it('a list beside the form is brought up to date at once', async () => {
    let count = 0;
    const destinations = `<nav-destination route="/" fetch></nav-destination>
      <nav-destination route="/:id" fetch presentation="detail"></nav-destination>`;
    const routes = {
      '/': () => `${count}`,
      '/7': form(),
      'POST /7': (context) => (count++, redirect('/7')(context)),
    };
    await site.open('/7', routes, { destinations, host: 'transition="none" style="width: 900px"' });
    await site.run(() => $('form').requestSubmit());
    await site.answered();
    assert.deepEqual(await site.run(() => nav.visible.map(({ element }) => element.textContent)), [
      '1',
      'Send',
    ]);
  });

  it('Back still shrinks a page into its card, which has been redrawn', async () => {
    let count = 0;
    const card = () =>
      `<p>${count}</p><container-transform route="/a" style="width: 200px">Card ${count}</container-transform>`;
    const routes = {
      '/': card,
      '/a': form(),
      'POST /a': (context) => (count++, redirect('/')(context)),
    };
    await site.open('/', routes, { host: '' });
    await site.run(() => (window.card = $('container-transform')) && undefined);
    await site.app.click('container-transform');
    await site.submit();
    assert.deepEqual(await site.run(() => [window.card.isConnected, window.card.textContent]), [
      true,
      'Card 1',
    ]);
  });
});
