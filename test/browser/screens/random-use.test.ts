import { expect, fixtureCleanup, nextFrame } from '@open-wc/testing';
import fc from 'fast-check';
import { centreOf, isShown, mountMarkup, scrollerOf } from '../../support/host.js';
import { imitateTouch } from '../../support/imitate-touch.js';

/** Screens of one presentation share an element. */
function destination(route, presentation = 'screen', isStamped = false) {
  const content = `<div class="content" style="height: 240px">
    <p data-shared="${presentation === 'sheet' ? '' : presentation}">Shared</p>
    <p data-enter="fade" data-exit="scale">Text</p>
  </div>`;
  return `<nav-destination route="${route}" presentation="${presentation}" swipe-dismiss>
    ${isStamped ? `<template>${content}</template>` : content}
  </nav-destination>`;
}
const children = (route, presentation = undefined) => destination(route, presentation);
const stamped = (route, presentation = undefined) => destination(route, presentation, true);

const DESTINATIONS = `
  <nav-graph tab route="/home" start="/">${children('/')}${children('/page/:id')}</nav-graph>
  <nav-graph tab route="/more">${stamped('/more')}</nav-graph>
  ${stamped('/stamped')}
  ${children('/detail/:id', 'detail')}
  ${stamped('/pane', 'detail')}
  ${children('/ask', 'dialog')}
  ${stamped('/viewer', 'fullscreen')}
  ${children('/menu', 'sheet')}
  ${stamped('/filter', 'sheet')}`;

// prettier-ignore
const url = fc.constantFrom(
  '/', '/page/1', '/page/2', '/more', '/stamped', '/detail/1', '/detail/2', '/pane', '/ask', '/menu',
  '/filter', '/viewer',
);
const transition = fc.constantFrom(undefined, 'none', 'slide', 'explode', 'container-transform');
const step = (name, ...args) => fc.tuple(fc.constant(name), ...args);
const steps = fc.array(
  fc.tuple(
    fc.oneof(
      { weight: 4, arbitrary: step('push', url, transition) },
      {
        weight: 5,
        arbitrary: step('overlay', fc.constantFrom('/ask', '/menu', '/filter', '/viewer')),
      },
      { weight: 4, arbitrary: step('back') },
      { weight: 4, arbitrary: step('dragDown', fc.constantFrom('held', 'flicked', 'cancelled')) },
      step('replace', url),
      step('forResult', url),
      step('setStack', fc.array(url, { minLength: 1, maxLength: 4 })),
      step('tab', fc.constantFrom('/home', '/more')),
      step('resize', fc.constantFrom(400, 900)),
      step('reattach'),
    ),
    fc.constantFrom('settled', 'settled', 'half way', 'a microtask', 'nothing'),
  ),
  { minLength: 1, maxLength: 12, size: 'max' },
);

const actions = ({ nav, host, root }) => ({
  push: (to, transition) => nav.navigate(to, { transition }),
  overlay: (to) => nav.navigate(to),
  back: () => nav.back(),
  dragDown(ending) {
    const content = nav.current.element?.querySelector('.content');
    if (!content || content.closest('[inert], [presentation=sheet]')) return;
    const finger = imitateTouch(content, centreOf(content));
    finger.move([30, 120]);
    if (ending === 'flicked') finger.up();
    if (ending === 'cancelled') content.dispatchEvent(new Event('touchcancel'));
  },
  replace: (to) => nav.navigate(to, { replace: true }),
  forResult: (to) => nav.navigateForResult(to),
  setStack: (urls) => nav.setStack(urls),
  tab: (route) => nav.selectTab(route),
  resize: (width) => (host.style.width = `${width}px`),
  reattach: () => root.append(host),
});

/** Finishes each run as it starts, until the host has followed its size and come to rest. */
async function settle(host) {
  let isSettled = false;
  nextFrame()
    .then(nextFrame)
    .then(() => host.settled)
    .then(() => (isSettled = true));
  while (!isSettled) {
    await host.run?.ready;
    host.run?.finish();
    await nextFrame();
  }
}

function checkScreens({ host, nav, errors }, entered) {
  expect(errors.join()).to.equal('');
  const frames = [...host.querySelectorAll('nav-destination, [data-screen]')].filter((element) => {
    const scroller = scrollerOf({ element });
    return scroller && isShown(scroller);
  });
  const expected = new Set(nav.visible.flatMap(({ element }) => element ?? []));
  const isExpected = frames.length === expected.size && frames.every((one) => expected.has(one));
  expect(isExpected, 'the visible entries are those on screen').to.equal(true);

  const { element } = nav.current;
  const hit = document.elementFromPoint(...centreOf(scrollerOf(nav.current)));
  expect(element.contains(hit), 'the top screen takes a press').to.equal(true);
  if (element.shadowRoot.querySelector('dialog')) {
    expect(element.contains(document.activeElement), 'it has the focus').to.equal(true);
  }
  const leftOver = [
    ...host.shadowRoot.querySelectorAll('.layer > *, .stage > :not(slot, .layer)'),
    ...host.querySelectorAll(':scope > :not(nav-destination, nav-graph), [style]:not(.content)'),
    ...host.getAnimations({ subtree: true }),
  ];
  expect(leftOver.map((one) => one.outerHTML ?? 'an animation').join()).to.equal('');
  expect([...entered].filter(({ lifecycle }) => lifecycle === 'leaving')).to.have.length(0);
}

async function use(attributes, list) {
  const app = await mountMarkup(
    `<nav-host history="memory" ${attributes}>${DESTINATIONS}</nav-host>`,
  );
  const { host } = app;
  const entered = new Set();
  const { warn } = console;
  console.warn = (warning) => app.errors.push(warning);
  host.addEventListener('naventer', ({ entry }) => entered.add(entry));
  const waits = {
    settled: () => settle(host).then(() => checkScreens(app, entered)),
    async 'half way'() {
      await nextFrame();
      await host.run?.ready;
      host.run?.seek(0.5);
    },
    'a microtask': () => Promise.resolve(),
  };
  try {
    for (const [[name, ...args], wait] of list) {
      actions(app)[name](...args);
      if (wait !== 'nothing') await waits[wait]();
    }
    await waits.settled();
  } finally {
    console.warn = warn;
    fixtureCleanup();
  }
}

describe('screens under random use', () => {
  for (const [name, attributes] of Object.entries({
    'in a host with a height': 'style="width: 400px; height: 300px"',
    'in a page that scrolls': 'style="width: 400px" keep="1"',
    'on View Transitions': 'style="width: 900px; height: 300px" player="view-transition"',
  })) {
    it(`agree with the stack and take input, ${name}`, async () => {
      await fc.assert(
        fc.asyncProperty(steps, (list) => use(attributes, list)),
        { seed: 8, numRuns: 15, includeErrorInReport: true },
      );
    });
  }
});
