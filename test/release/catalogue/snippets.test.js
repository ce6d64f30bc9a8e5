// Pastes the code of every story into a blank page, and presses what is in it.
// Run `npm run build:storybook` first.
import assert from 'node:assert/strict';
import { readFileSync } from 'node:fs';
import { after, before, describe, it } from 'node:test';
import { serveBlankPages } from './blank-page.js';
import { CATALOGUE_FOLDER, openCatalogue } from './open-catalogue.js';
import { installProbe } from './page-probe.js';

const MAX_LINES = 130;

const index = JSON.parse(readFileSync(`${CATALOGUE_FOLDER}/index.json`, 'utf8'));
const stories = Object.values(index.entries).filter(({ type }) => type === 'story');

/**
 * Runs in the catalogue. For each story it gives the code that is shown, and
 * the controls for which another value changes neither that code nor the width of the frame.
 */
async function readSnippets(ids) {
  const store = window.__STORYBOOK_PREVIEW__.storyStoreValue;
  const otherValue = (value, { control, options }) => {
    if (Array.isArray(value)) return value.slice(1);
    if (options) return options.find((option) => option !== value);
    if (typeof value === 'boolean') return !value;
    return ['number', 'range'].includes(control.type) ? (value ?? 0) + 100 : '#123456';
  };

  async function read(storyId) {
    const context = store.getStoryContext(await store.loadStory({ storyId }));
    const { args, argTypes, originalStoryFn, parameters } = context;
    const { transform } = parameters.docs.source;
    const isSnippet = transform === store.projectAnnotations.parameters.docs.source.transform;
    // Formatting a snippet for every control would be slow, and changes only its layout.
    const textWith = (change) =>
      isSnippet
        ? originalStoryFn({ ...args, ...change }).text
        : transform('', { ...context, args: { ...args, ...change } });
    const idleControls = Object.entries(parameters.controls.disable ? {} : argTypes)
      .filter(([name, { control }]) => control && !(name === 'width' && !parameters.frame))
      .filter(([name, type]) => textWith({ [name]: otherValue(args[name], type) }) === textWith({}))
      .map(([name]) => name);
    return { code: await transform('', context), idleControls };
  }
  return Object.fromEntries(await Promise.all(ids.map(async (id) => [id, await read(id)])));
}

let catalogue, blankPages, snippets;

before(async () => {
  catalogue = await openCatalogue();
  blankPages = await serveBlankPages(CATALOGUE_FOLDER);
  await catalogue.show(stories.find(({ id }) => id === 'colour-tinted-icon--icon'));
  const ids = stories.map(({ id }) => id);
  snippets = await catalogue.page.evaluate(readSnippets, ids);
  await catalogue.page.evaluateOnNewDocument(installProbe);
  await catalogue.page.setViewport({ width: 900, height: 700 });
});
after(() => catalogue.close().finally(blankPages.stop));

/** Pastes code, presses one control of each kind with the mouse, and lists what went wrong. */
async function faultsOf(code, timeout = 10_000) {
  const { page } = catalogue;
  await page.goto(blankPages.paste(code));
  const faults = [];
  let pressCount = 0;
  for (let control; (control = await page.evaluate('probe.nextControl()')); pressCount++) {
    await page.mouse.click(control.x, control.y);
    await page
      .waitForFunction('probe.hasReacted()', { timeout })
      .catch(() => faults.push(`dead ${control.kind}`));
  }
  if (!pressCount && (await page.evaluate('probe.hasControls()'))) faults.push('nothing to press');
  if (/\btransition\(/.test(code) && !(await page.evaluate('probe.hasAnimated()'))) {
    faults.push('no animation');
  }
  return [...faults, ...(await page.evaluate('probe.faults()')), ...catalogue.takeErrors()];
}

describe("a story's code, pasted into a blank page, is short and works", () => {
  const tried = new Set();
  for (const { id, title, name } of stories) {
    it(`${title}: ${name}`, async () => {
      const { code } = snippets[id];
      const lineCount = code.split('\n').length;
      if (!tried.has(code)) assert.deepEqual(await faultsOf(code), []);
      tried.add(code);
      assert.ok(lineCount <= MAX_LINES, `The code has ${lineCount} lines.`);
      // A fixed direction, or a physical side, would not follow the toolbar's right to left.
      assert.doesNotMatch(code, /\sdir="|[\s-](left|right):/);
      if (code.includes('history="memory"')) assert.match(code, /<!--[^>]*history="memory"/);
    });
  }
});

describe('the check of pasted code', () => {
  it('finds a missing import, an error and unused CSS', async () => {
    const code = `<tinted-icon></tinted-icon><script type="module">root</script>
      <style>.gone { color: red }</style>`;
    assert.deepEqual(await faultsOf(code), [
      'undefined <tinted-icon>',
      'unused CSS: .gone',
      'root is not defined',
    ]);
  });

  it('finds a dead button', async () => {
    assert.deepEqual(await faultsOf('<button>Close</button>', 100), ['dead button "Close"']);
  });
});

describe('every control of an example', () => {
  it('changes its code', () => {
    const idle = Object.entries(snippets).flatMap(([id, { idleControls }]) =>
      idleControls.map((c) => `${id}: ${c}`),
    );
    assert.deepEqual(idle, []);
  });
});
