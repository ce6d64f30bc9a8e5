// The pictures of the pages that give a whole app: a row of phones.
import { servePageApp } from '../../test/release/recipes/page-app.js';
import { clickAndHold, resize, settle, shoot } from './camera.js';

async function finishRun(page) {
  await page.$eval('nav-host', ({ run }) => run?.finish());
  await page.evaluate(settle);
}

/** For each picture, its page, and what happens before each phone after the first. */
export const APPS = {
  'getting-started': {
    path: 'docs/getting-started.md',
    moves: [(page) => clickAndHold(page, '[route$=dandelions]', 'nav-host', 0.17), finishRun],
  },
};

export async function shootApp(page, name) {
  const { path, moves } = APPS[name];
  const { url, stop } = await servePageApp(path);
  try {
    await resize(page, 320, 640);
    await page.goto(url, { waitUntil: 'networkidle0' });
    await page.evaluate(settle);
    const shots = [await shoot(page)];
    for (const move of moves) {
      await move(page);
      shots.push(await shoot(page));
    }
    return shots;
  } finally {
    await stop();
  }
}
