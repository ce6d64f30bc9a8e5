// WebKitGTK over plain W3C WebDriver, shaped like the part of a Puppeteer page that the tests use.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';

// prettier-ignore
const KEYS = {
  Backspace: '\uE003', Tab: '\uE004', Enter: '\uE007', Shift: '\uE008', Control: '\uE009',
  Alt: '\uE00A', Escape: '\uE00C', Space: ' ', PageUp: '\uE00E', PageDown: '\uE00F', End: '\uE010',
  Home: '\uE011', ArrowLeft: '\uE012', ArrowUp: '\uE013', ArrowRight: '\uE014',
  ArrowDown: '\uE015', Delete: '\uE017', Meta: '\uE03D',
};
const BUTTONS = { left: 0, middle: 1, right: 2 };

const key = (type, name) => ({ type, value: KEYS[name] ?? name });
const press = (name) => [key('keyDown', name), key('keyUp', name)];
const move = (x, y) => ({ type: 'pointerMove', x: Math.round(x), y: Math.round(y), duration: 0 });
const button = (type, options) => ({ type, button: BUTTONS[options?.button ?? 'left'] });
const unsupported = (name) => () => Promise.reject(new Error(`WebKitGTK has no ${name}.`));

/** The driver's own timeout is frozen with a cached page, so the script answers as the page goes. */
const scriptOf = (fn) => `const done = [...arguments].pop();
  const onLeave = () => done({ failure: 'The page was left before the script had ended.' });
  addEventListener('pagehide', onLeave);
  (async () => (${fn})(...[...arguments].slice(0, -1)))()
    .then((value) => done({ value }), (error) => done({ failure: String(error) }))
    .finally(() => removeEventListener('pagehide', onLeave));`;

async function freePort() {
  const server = createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const { port } = server.address();
  await once(server.close(), 'close');
  return port;
}

async function startDriver() {
  if (!process.env.DISPLAY && !process.env.WAYLAND_DISPLAY) {
    throw new Error('WebKitGTK needs a display. Run this under `xvfb-run -a`.');
  }
  const port = await freePort();
  const driver = spawn('WebKitWebDriver', [`--port=${port}`, '--host=127.0.0.1'], {
    stdio: 'ignore',
  });
  await once(driver, 'spawn');

  async function call(method, path, body) {
    const url = `http://127.0.0.1:${port}${path}`;
    const response = await fetch(url, { method, body: body && JSON.stringify(body) });
    const { value } = await response.json();
    if (!response.ok) throw new Error(`WebKitWebDriver ${path}: ${value.error}: ${value.message}`);
    return value;
  }

  for (let tries = 0; ; tries++) {
    try {
      await call('GET', '/status');
      return { call, stop: () => driver.kill() };
    } catch (error) {
      if (tries > 100) throw error;
      await sleep(100);
    }
  }
}

/**
 * In WebKit a pending `import()` delays the `load` event, and the driver answers nothing before
 * that. With `waitsForLoad` off, it does not wait.
 */
export async function openWebkitPage({ waitsForLoad = true } = {}) {
  const capabilities = { alwaysMatch: { pageLoadStrategy: waitsForLoad ? 'normal' : 'none' } };
  const { call, stop } = await startDriver();
  const session = `/session/${(await call('POST', '/session', { capabilities })).sessionId}`;
  const post = (path, body = {}) => call('POST', session + path, body);
  const act = (source, actions) => post('/actions', { actions: [{ ...source, actions }] });
  const pointer = (...actions) =>
    act({ type: 'pointer', id: 'mouse', parameters: { pointerType: 'mouse' } }, actions);
  const keys = (...actions) => act({ type: 'key', id: 'keyboard' }, actions);
  /** Where the mouse was last moved to, which is where its wheel turns. */
  let position = { x: 0, y: 0 };

  async function evaluate(fn, ...args) {
    const { value, failure } = await post('/execute/async', { script: scriptOf(fn), args });
    if (failure) throw new Error(failure);
    return value;
  }

  return {
    goto: (url) => post('/url', { url }),
    reload: () => post('/refresh'),
    url: () => call('GET', `${session}/url`),
    /** A picture can be a frame behind the page, so this takes them until two agree. */
    async screenshot() {
      let earlier, latest;
      for (let taken = 0; taken < 4 && (!latest || latest !== earlier); taken++) {
        [earlier, latest] = [latest, await call('GET', `${session}/screenshot`)];
      }
      return latest;
    },
    evaluate,
    /**
     * `evaluate` for a check that can safely run again. A page fresh from the back-forward cache may
     * hold an answer until another script runs in it. Any other script would not do: of the calls
     * that wait for one load, the driver answers only the last.
     */
    async poll(check, ...args) {
      const asked = [];
      for (;;) {
        asked.push(evaluate(check, ...args).then((value) => ({ value })));
        const answer = await Promise.race([...asked, sleep(500, undefined, { ref: false })]);
        if (answer) return answer.value;
      }
    },
    mouse: {
      move(x, y) {
        position = { x, y };
        return pointer(move(x, y));
      },
      click(x, y, options) {
        const once = [button('pointerDown', options), button('pointerUp', options)];
        return pointer(
          move(x, y),
          ...Array(options?.count ?? 1)
            .fill(once)
            .flat(),
        );
      },
      down: (options) => pointer(button('pointerDown', options)),
      up: (options) => pointer(button('pointerUp', options)),
      async wheel({ deltaX = 0, deltaY = 0 }) {
        const scroll = { type: 'scroll', ...position, deltaX, deltaY };
        await act({ type: 'wheel', id: 'wheel' }, [scroll]);
        // Until its state is reset, the driver ignores another turn by the same amount.
        await call('DELETE', `${session}/actions`);
      },
      async reset() {
        await call('DELETE', `${session}/actions`);
        await pointer(move(0, 0));
      },
    },
    keyboard: {
      down: (name) => keys(key('keyDown', name)),
      up: (name) => keys(key('keyUp', name)),
      press: (name) => keys(...press(name)),
      type: (text) => keys(...[...text].flatMap(press)),
    },
    emulateMediaFeatures: unsupported('media emulation'),
    setViewport: unsupported('viewport emulation'),
    async close() {
      await call('DELETE', session).catch(() => {});
      stop();
    },
  };
}
