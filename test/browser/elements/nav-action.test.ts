import { expect } from '@open-wc/testing';
import { sendKeys, sendMouse } from '@web/test-runner-commands';
import {
  boxOf,
  finishMotion,
  focused,
  frames,
  isTakenWithControl,
  names,
  part,
  parts,
  pausedRun,
  press,
  quietConsole,
  shell,
  urls,
} from './bar-helpers.js';

const action = (label, rest = '') =>
  `<nav-action icon="edit" label="${label}" ${rest}></nav-action>`;

/** A first screen with these actions, and a list of the clicks that they get. */
async function withActions(actions, options?) {
  const app = await shell(
    `<nav-destination route="/" label="Home">${actions}</nav-destination>
     <nav-destination route="/next/:id"><template>${action('Own [[id]]')}</template></nav-destination>
     <nav-destination route="/edit">${action('Close', 'place=" Start" route="back" data-route-result="no"')}</nav-destination>
     <nav-destination route="/sheet" presentation="sheet"><button>OK</button></nav-destination>
     <nav-destination route="/detail" presentation="detail">${action('Detail')}</nav-destination>`,
    options,
  );
  const clicks = [];
  app.frame.addEventListener('click', ({ target }) => target.label && clicks.push(target.label));
  return { ...app, clicks, first: app.host.querySelector('nav-action') };
}

describe('<nav-action>', () => {
  const errors = quietConsole();

  it('gets one click for each press, by mouse or by key', async () => {
    const { appBar, clicks, first } = await withActions(action('Edit'));
    await press(part(appBar, 'action'));
    first.focus();
    await sendKeys({ press: 'Enter' });
    await sendKeys({ press: ' ' });
    expect(clicks).to.eql(['Edit', 'Edit', 'Edit']);
  });

  it('is live: a favourite toggles its icon, and keeps the focus', async () => {
    const { appBar, first } = await withActions(action('Like', 'pressed="false"'));
    const button = part(appBar, 'action');
    const drawing = () => button.querySelector('path').getAttribute('d');
    const before = drawing();
    expect(button.ariaPressed).to.equal('false');
    first.onclick = () => Object.assign(first, { pressed: true, icon: 'favorite', label: 'Liked' });
    first.focus();
    await sendKeys({ press: 'Enter' });
    expect([button.ariaPressed, focused()]).to.eql(['true', 'Liked']);
    expect(drawing()).to.not.equal(before);
  });

  it('does nothing while disabled', async () => {
    const { appBar, nav, clicks, first } = await withActions(
      action('Go', 'disabled route="/edit"'),
    );
    await press(part(appBar, 'action'));
    first.click();
    expect([clicks, urls(nav), part(appBar, 'action').ariaDisabled]).to.eql([[], ['/'], 'true']);
  });

  it('is a real link with a route, which its click can stop', async () => {
    const { appBar, nav, first } = await withActions(
      action('Go', 'route="/next/1" data-route-replace'),
    );
    const link = part(appBar, 'action');
    expect(link.getAttribute('href')).to.equal(nav.href('/next/1'));
    expect(isTakenWithControl(link)).to.be.false;
    first.addEventListener('click', (event) => event.preventDefault(), { once: true });
    await press(link);
    expect(urls(nav)).to.eql(['/']);
    await press(link);
    expect(urls(nav)).to.eql(['/next/1']);
  });

  it('stands in for Up with place="start"', async () => {
    const { appBar, nav, settled } = await withActions('');
    const result = nav.navigateForResult('/edit');
    await settled();
    expect([names(appBar, 'up'), boxOf(part(appBar, 'action'))[0]]).to.eql([[], 8]);
    await press(part(appBar, 'action'));
    expect(await result).to.eql({ ok: true, value: 'no' });
  });

  it('belongs to one entry, and leaves the bar as soon as that does', async () => {
    const { appBar, host, nav, go } = await withActions(action('Home'));
    await go('/next/1');
    await go('/next/2');
    expect(names(appBar, 'action')).to.eql(['Own 2']);
    await pausedRun(host, () => nav.back());
    expect(names(appBar, 'action')).to.eql(['Own 1']);
  });

  it('follows additions, moves and `hidden`, in page order through shadow roots', async () => {
    const { appBar, first } = await withActions(`${action('A')}<div></div>${action('C')}`);
    const seen = [];
    const look = async () => (await frames(), seen.push(names(appBar, 'action').join('')));
    first.nextElementSibling.attachShadow({ mode: 'open' }).innerHTML = action('B');
    await look();
    first.parentElement.append(first);
    await look();
    first.hidden = true;
    await look();
    first.previousElementSibling.remove();
    await look();
    expect(seen).to.eql(['ABC', 'BCA', 'BC', 'B']);
  });

  it('is left to an inner host when it is inside one', async () => {
    const inner = `<nav-host><nav-destination route="/">${action('Inner')}</nav-destination></nav-host>`;
    const { appBar } = await withActions(action('Outer') + inner);
    expect(names(appBar, 'action')).to.eql(['Outer']);
  });

  it('is on every screen as a child of the bar, where one at the start yields to Up', async () => {
    const shared = action('Help') + action('Menu', 'place="start"');
    const { appBar, go } = await withActions('', { shared });
    expect(names(appBar, 'action')).to.eql(['Menu', 'Help']);
    await go('/next/1');
    expect(names(appBar, 'action')).to.eql(['Own 1', 'Help']);
  });

  it('stays while its screen is beside a detail', async () => {
    const { appBar, go } = await withActions(action('List'), { layout: 'width:900px' });
    await go('/detail');
    expect(names(appBar, 'action')).to.eql(['List', 'Detail']);
  });

  for (const route of ['/next/1', '/sheet']) {
    it(`gets the focus back from ${route}, which it opened`, async () => {
      const { nav, first, settled } = await withActions(action('Open', `route="${route}"`));
      first.focus();
      await sendKeys({ press: 'Enter' });
      await settled();
      expect(focused()).to.not.equal('Open');
      await nav.back();
      await settled();
      expect(focused()).to.equal('Open');
    });
  }

  it('reports a keyword that it does not know, and takes the default', async () => {
    const { appBar } = await withActions(action('A', 'show="ifRoom"'));
    expect(errors.pop().message).to.contain('Use one of: if-room, always, never');
    expect(names(appBar, 'action')).to.eql(['A']);
  });
});

describe('the overflow menu', () => {
  quietConsole();

  const isOpen = (bar) => !!part(bar, 'menu')?.matches(':popover-open');
  const inMenu = () =>
    withActions(
      ['Copy', 'Cut', 'Sort by date', 'Sort by name']
        .map((label) => action(label, `show="never" ${label === 'Cut' ? 'disabled' : ''}`))
        .join('') + '<nav-action label="Wrap" show="never" pressed></nav-action>',
    );
  async function open(bar) {
    await press(part(bar, 'more'));
    finishMotion(bar);
  }

  it('takes what does not fit, and gives it back when there is room', async () => {
    const actions = action('A') + action('B') + action('C') + action('D', 'show="always"');
    const { frame, appBar, bar } = await withActions(actions);
    bar.remove();
    const seen = [];
    for (const width of [320, 360, 500]) {
      frame.style.width = `${width}px`;
      await frames();
      seen.push(['action', 'menu-item'].map((name) => names(appBar, name).join('')).join('|'));
    }
    expect(seen).to.eql(['D|ABC', 'AD|BC', 'ABCD|']);
    expect(part(appBar, 'more')).to.be.undefined;
  });

  it('counts a text button by its length', async () => {
    const text = (label) => `<nav-action label="${label}"></nav-action>`;
    const { appBar } = await withActions(text('Save') + text('Export as a calendar'));
    expect([names(appBar, 'action'), names(appBar, 'menu-item').length]).to.eql([['Save'], 1]);
  });

  it('hangs from its button, within the window, in either direction', async () => {
    const { frame, appBar } = await inMenu();
    await open(appBar);
    const [x, y, width, height] = boxOf(part(appBar, 'menu'));
    expect([x + width, y, height]).to.eql([392, 56, 5 * 48 + 16]);
    await press(part(appBar, 'more'));
    expect(isOpen(appBar)).to.be.false;
    frame.dir = 'rtl';
    await open(appBar);
    expect(boxOf(part(appBar, 'menu'))[0]).to.equal(8);
  });

  it('presses an item and closes, unless the item is disabled', async () => {
    const { appBar, clicks } = await inMenu();
    await open(appBar);
    await press(parts(appBar, 'menu-item')[1]);
    expect([clicks, part(appBar, 'more').ariaExpanded]).to.eql([[], 'true']);
    await press(parts(appBar, 'menu-item')[0]);
    expect([clicks, isOpen(appBar), focused()]).to.eql([['Copy'], false, 'More options']);
    expect(part(appBar, 'more').ariaExpanded).to.equal('false');
  });

  it('works by keyboard', async () => {
    const { appBar, clicks } = await inMenu();
    part(appBar, 'more').focus();
    for (const [key, expected] of [
      ['Enter', 'Copy'],
      ['ArrowUp', 'Wrap'],
      ['ArrowDown', 'Copy'],
      ['ArrowDown', 'Cut'],
      ['End', 'Wrap'],
      ['Home', 'Copy'],
      ['s', 'Sort by date'],
      ['s', 'Sort by name'],
      ['Enter', 'More options'],
      ['ArrowUp', 'Wrap'],
      [' ', 'More options'],
      ['ArrowDown', 'Copy'],
      ['Escape', 'More options'],
    ]) {
      await sendKeys({ press: key });
      expect([focused(), isOpen(appBar)], key).to.eql([expected, expected !== 'More options']);
    }
    expect(clicks).to.eql(['Sort by name', 'Wrap']);
  });

  it('closes on Tab, on a press outside, and when the screen changes', async () => {
    const { appBar, go } = await withActions('<input aria-label="Next">', {
      shared: action('Help', 'show="never"'),
    });
    await open(appBar);
    await sendKeys({ press: 'Tab' });
    expect([isOpen(appBar), focused()]).to.eql([false, 'Next']);
    for (const dismiss of [
      () => sendMouse({ type: 'click', position: [20, 300] }),
      () => go('/next/1'),
    ]) {
      await open(appBar);
      expect(isOpen(appBar)).to.be.true;
      await dismiss();
      expect(isOpen(appBar)).to.be.false;
    }
  });

  it('keeps the focus when the focused item goes', async () => {
    const { appBar, first } = await inMenu();
    await open(appBar);
    first.remove();
    await appBar.updateComplete;
    expect(focused()).to.equal('Cut');
  });

  it('passes the accessibility audit, closed and open', async () => {
    const { appBar, first, settled } = await inMenu();
    first.parentElement.insertAdjacentHTML(
      'beforeend',
      `<nav-action icon="share"></nav-action><nav-action label="Save" route="/edit"></nav-action>
       <nav-action label="Help" route="/edit" show="never"></nav-action>`,
    );
    await settled();
    await expect(appBar).to.be.accessible();
    await open(appBar);
    expect(parts(appBar, 'menu-item')[4].ariaChecked).to.equal('true');
    await expect(appBar).to.be.accessible();
  });
});
