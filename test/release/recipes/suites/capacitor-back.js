/* global probe */
import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { useRecipe } from '../use-recipe.js';

/** Runs in the page. It is the part of Capacitor that Android puts there before the app loads. */
function imitateAndroid() {
  const listeners = [];
  const calls = [];
  globalThis.androidBridge = {};
  globalThis.Capacitor = {
    PluginHeaders: [
      {
        name: 'App',
        methods: [
          { name: 'addListener', rtype: 'callback' },
          { name: 'minimizeApp', rtype: 'promise' },
          { name: 'exitApp', rtype: 'promise' },
        ],
      },
    ],
    nativeCallback(plugin, method, { eventName }, callback) {
      return String(listeners.push({ eventName, callback }));
    },
    nativePromise: async (plugin, method) => void calls.push(`${plugin}.${method}`),
  };

  /** Presses Back, and gives what the app then asked Android to do. */
  globalThis.pressAndroidBack = async () => {
    for (const { eventName, callback } of listeners) {
      if (eventName === 'backButton') callback({ canGoBack: navigation.canGoBack });
    }
    await new Promise((resolve) => setTimeout(resolve));
    return calls.splice(0);
  };
}

describe("the recipe for Capacitor's Back button", () => {
  const app = useRecipe('capacitor-back');

  async function openOnAndroid(address) {
    await app.page.evaluateOnNewDocument(imitateAndroid);
    await app.open(address);
  }
  const pressBack = () => app.read(() => globalThis.pressAndroidBack());

  async function goesBackTo(...stack) {
    assert.deepEqual(await pressBack(), []);
    await app.settlesOn(...stack);
  }

  it('closes a sheet, a screen and a tab, and then minimises the app', async () => {
    await openOnAndroid();
    await app.tap('a.tile');
    await app.settlesOn('/', '/ridge');
    await app.tap('a.tile');
    await app.settlesOn('/', '/ridge', '/directions');
    await goesBackTo('/', '/ridge');
    await goesBackTo('/');
    await app.tap('[part~="tab"]');
    await app.settlesOn('/profile');
    await goesBackTo('/');
    assert.deepEqual(await pressBack(), ['App.minimizeApp']);
  });

  it('stays in the app after a deep link, and when a guard refuses', async () => {
    await openOnAndroid('#/ridge');
    await app.settlesOn('/', '/ridge');
    await app.read(() => void (probe.allow = probe.host().nav.current.beforeLeave(() => false)));
    await goesBackTo('/', '/ridge');
    await app.read(() => probe.allow());
    await goesBackTo('/');
  });

  it('leaves Back to the browser when there is no Android', async () => {
    await app.open();
    await app.tap('a.tile');
    await app.settlesOn('/', '/ridge');
    await app.back();
    await app.settlesOn('/');
  });
});
