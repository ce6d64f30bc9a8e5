import assert from 'node:assert/strict';
import { readdirSync, readFileSync } from 'node:fs';
import { themeFiles } from '../../../scripts/write-themes.js';

const filesIn = (folder, pattern) =>
  readdirSync(folder, { recursive: true })
    .map((name) => `${folder}/${name.replaceAll('\\', '/')}`)
    .filter((path) => pattern.test(path));
const read = (path) => readFileSync(path, 'utf8');
const withoutComments = (text) => text.replace(/\/\*[^]*?\*\/|^\s*\/\/.*/gm, '');
const captures = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

const themes = filesIn('themes', /\.css$/);
// The theme's own source is left out, since what it writes is in themes/.
const sources = filesIn('src', /^(?!src\/theme\/).*\.ts$/);
const material = filesIn('node_modules/@material/web', /\.(js|css)$/);

const declaredIn = (paths) =>
  new Set(
    paths.flatMap((path) => captures(withoutComments(read(path)), /(--[\w-]+)['"]?\s*[:{]/g)),
  );

/** The names that files read, each with a file that does. One that is built up ends in a hyphen. */
function readBy(paths) {
  const names = new Map();
  for (const path of paths) {
    const found = captures(withoutComments(read(path)), /(?:var\(\s*|['"`])(--[\w-]+)/g);
    for (const name of found) names.set(name, path);
  }
  return names;
}

describe('tokens', () => {
  const inThemes = declaredIn(themes);
  const ours = readBy([...sources, ...themes]);
  const knobs = new Set(sources.flatMap((path) => captures(read(path), /@cssprop.*?(--[\w-]+)/g)));

  it('are defined by the base theme wherever they are read', () => {
    // These are unset until a page or a flavour sets them.
    const optional = ['--segue-ripple', '--segue-density', '--segue-reveal-origin'];
    const defined = [...declaredIn(['themes/base.css', ...sources]), ...optional, ...knobs];
    const isDefined = (name, path) =>
      defined.some((own) => (name.endsWith('-') ? own.startsWith(name) : own === name)) ||
      declaredIn([path]).has(name);
    const tokens = [...ours].filter(([name]) => /^--(md-sys|md-ref|segue)-/.test(name));
    assert.ok(tokens.length > 20);
    assert.deepEqual(
      tokens.filter(([name, path]) => !isDefined(name, path)),
      [],
    );
  });

  it('are read by a tag, a theme or @material/web wherever they are defined', () => {
    const theirs = readBy(material);
    // These complete Material's scales, which an app's own styles read.
    const forApps =
      /^--md-sys-(motion-duration-[a-z-]+[1-4]|motion-easing-\w+-(ac|de)celerate|typescale-.*-tracking|color-(surface-tint|surface-variant|background|on-background))$/;
    const isUsed = (name) => ours.has(name) || theirs.has(name) || forApps.test(name);
    assert.ok(inThemes.size > 200);
    assert.deepEqual(
      [...inThemes].filter((name) => !isUsed(name)),
      [],
    );
  });

  it('are read wherever a tag documents them', () => {
    const isSetByScope = (name) => name.startsWith('--palette-') && !name.includes('scope');
    const theirs = readBy(material);
    const unread = [...knobs].filter(
      (name) => !ours.has(name) && !theirs.has(name) && !isSetByScope(name),
    );
    assert.deepEqual(unread, []);
  });

  it('pass --segue-ripple to every stable component of @material/web that has a ripple', () => {
    const stable = material.filter((path) => !path.includes('/labs/'));
    const wanted = [...readBy(stable).keys()].filter((name) =>
      /^--md-.*-pressed-state-layer-color$/.test(name),
    );
    assert.ok(wanted.length > 30);
    assert.deepEqual(
      wanted.filter((name) => !inThemes.has(name)),
      [],
    );
  });
});

describe('themes/', () => {
  it('is what `node scripts/write-themes.js` writes', async () => {
    for (const [path, text] of Object.entries(await themeFiles())) {
      assert.equal(read(path), text, `${path} is stale`);
    }
  });
});
