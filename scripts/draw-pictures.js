// Draws the manual's pictures into docs/media, from the manual's own examples. Names narrow that to
// some of them, as in `npm run pictures -- nav-bar getting-started`.
import { writeFileSync } from 'node:fs';
import { openChromium } from '../test/support/open-chromium.js';
import { buildIfStale } from './build-if-stale.js';
import { inRepo } from './in-repo.js';
import { tagNames } from './manifest/read-manifest.js';
import { APPS, shootApp } from './pictures/apps.js';
import { toPicture } from './pictures/camera.js';
import { shootTag } from './pictures/tags.js';
import { readArgs, refuse } from './read-args.js';

const USAGE = 'npm run pictures -- [name]...';
const known = [...Object.keys(APPS), ...tagNames()];
const { positionals } = readArgs(USAGE, { allowPositionals: true });
const unknown = positionals.find((name) => !known.includes(name));
if (unknown) refuse(`There is no picture "${unknown}". Use one of: ${known.join(', ')}.`, USAGE);

buildIfStale();
const { page, close } = await openChromium();
try {
  await page.emulateMediaFeatures([{ name: 'prefers-color-scheme', value: 'light' }]);
  for (const name of positionals.length ? positionals : known) {
    const picture = await toPicture(await (name in APPS ? shootApp : shootTag)(page, name));
    writeFileSync(inRepo(`docs/media/${name}.webp`), picture);
    console.log(`docs/media/${name}.webp: ${Math.round(picture.length / 1000)} kB`);
  }
} finally {
  await close();
}
