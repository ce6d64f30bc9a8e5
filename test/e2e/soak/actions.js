// What the soak run does to the demo. The functions named `in…` run in the page.

// prettier-ignore
const URLS = [
  '/', '/places/1', '/places/4', '/places/4/photo', '/places/99', '/search', '/search?q=fig',
  '/settings', '/settings/credits', '/filter', '/new', '/new/words', '/nowhere',
];
const SIZES = [
  [375, 700],
  [700, 500],
  [1100, 700],
];

/** The centre of one of the controls that can be seen, as they are at this instant. */
function inPickControl(choice) {
  const bars = [...document.querySelectorAll('nav-bar, nav-app-bar')];
  const controls = [
    ...document.querySelectorAll(
      '[route]:not(nav-destination, nav-graph), [data-route], a[href^="#"]',
    ),
    ...document.querySelectorAll('fab-morph, md-filled-button, .choices input'),
    ...bars.flatMap(({ shadowRoot }) => [...shadowRoot.querySelectorAll('a, button')]),
  ];
  const points = controls
    .filter((control) => control.checkVisibility() && !control.closest('[inert]'))
    .map((control) => control.getBoundingClientRect())
    .map(({ left, top, width, height }) => [left + width / 2, top + height / 2])
    .filter(([x, y]) => x > 1 && y > 1 && x < innerWidth - 1 && y < innerHeight - 1);
  return points[choice % points.length];
}

function inCommand(name, ...args) {
  // A guard that fails rejects its caller.
  document
    .querySelector('nav-host')
    .nav[name](...args)
    .catch((error) => {
      if (error.code !== 'guard-failed') throw error;
    });
}

function inStep(change) {
  document.querySelector('nav-host').nav.current?.step(change);
}

/** Goes Back or Forward, but not out of the app. */
function inTraverse(delta) {
  if (!(history.state?.segue.index + delta > 0)) return 'not made';
  history.go(delta);
  return `by ${delta} with ${document.querySelector('nav-host').nav.stack.length} on the stack`;
}

function inSetGuard(kind) {
  const later = (value) => new Promise((resolve) => setTimeout(resolve, 30, value));
  const guards = {
    none() {},
    slow: () => later(true),
    refusing: () => later(false),
    failing: () => later().then(() => Promise.reject(new Error('On purpose'))),
  };
  window.unguard?.();
  window.unguard = document.querySelector('nav-host').nav.guard(guards[kind]);
}

function inSetLoader(kind) {
  const place = document.querySelector('#place');
  const load = (window.realLoad ??= place.load);
  const pause = () => new Promise((resolve) => setTimeout(resolve, 60));
  place.load = {
    none: load,
    slow: (entry) => pause().then(() => load(entry)),
    failing: () => pause().then(() => Promise.reject(new Error('On purpose'))),
  }[kind];
}

async function inAddFrameRecord() {
  const frame = Object.assign(document.createElement('iframe'), {
    src: '/blank.html',
    hidden: true,
  });
  document.querySelector('iframe')?.remove();
  document.body.append(frame);
  await new Promise((resolve) => {
    frame.onload = resolve;
    // A traversal can cancel the frame's load.
    setTimeout(resolve, 500);
  });
  if (frame.contentWindow?.location.pathname === '/blank.html') {
    frame.contentWindow.history.pushState(null, '', '?inner');
  }
}

async function inReattach(pause) {
  const host = document.querySelector('nav-host');
  const { nextSibling } = host;
  host.remove();
  if (pause) await new Promise((resolve) => setTimeout(resolve, pause));
  nextSibling.before(host);
}

/** Firefox's driver will not move a link or picture that is being dragged over a box of no size. */
function excuseRefusedDrag(error) {
  if (!/dragover event target \S+ is hidden/.test(error.message)) throw error;
  console.log('The driver refused a move in a drag of its own; the button is let go.');
}

/** Each action by name. `pick` gives a seeded choice from a list. */
export const actions = ({ page, app, pick, canResize }) => ({
  async click() {
    const point = await page.evaluate(inPickControl, pick([...Array(1000).keys()]));
    if (point) await page.mouse.click(...point, { count: pick([1, 1, 1, 2]) });
  },
  async swipe() {
    const left = await page.evaluate(() => document.querySelector('nav-host').offsetLeft);
    await page.mouse.move(left + 4, 300);
    await page.mouse.down();
    for (const x of [30, pick([60, 300])]) {
      await page.mouse.move(left + x, 300).catch(excuseRefusedDrag);
    }
    if (pick([false, false, true])) await page.evaluate(inTraverse, -1);
    await page.mouse.up();
  },
  escape: () => page.keyboard.press('Escape'),
  navigate: () =>
    page.evaluate(
      inCommand,
      'navigate',
      pick(URLS),
      pick([{}, {}, { replace: true }, { popUpTo: '/' }]),
    ),
  pop: () => page.evaluate(inCommand, pick(['back', 'up'])),
  step: () =>
    page.evaluate(inStep, pick([{ args: { q: pick(['fig', 'sea']) } }, { state: { soak: true } }])),
  traverse: () => page.evaluate(inTraverse, pick([-1, -1, -1, 1, 1, -3, 2])),
  guard: () =>
    page.evaluate(inSetGuard, pick(['none', 'none', 'none', 'slow', 'refusing', 'failing'])),
  loader: () => page.evaluate(inSetLoader, pick(['none', 'slow', 'failing'])),
  async resize() {
    const [width, height] = pick(SIZES);
    if (canResize) await page.setViewport({ width, height });
    else await page.evaluate((to) => (document.body.style.maxWidth = `${to}px`), width);
  },
  reattach: () => page.evaluate(inReattach, pick([0, 20])),
  iframe: () => page.evaluate(inAddFrameRecord),
  async reload() {
    await app.settled();
    await app.reload();
  },
});

// prettier-ignore
export const WEIGHTS = {
  click: 80, navigate: 30, pop: 24, traverse: 32, swipe: 8, escape: 4, guard: 8, loader: 4,
  resize: 4, reattach: 3, step: 10, iframe: 1, reload: 2,
};
