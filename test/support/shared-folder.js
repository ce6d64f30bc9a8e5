// Projects that one release test installs and another opens in a browser. They are outside the
// checkout, so that they cannot find its packages.
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** The folder in RELEASE_DIR. Without one, this process makes it, hands it down and removes it. */
export function sharedFolder() {
  if (!process.env.RELEASE_DIR) {
    const folder = mkdtempSync(join(tmpdir(), 'segue-release-'));
    process.on('exit', () => rmSync(folder, { recursive: true, force: true }));
    process.env.RELEASE_DIR = folder;
  }
  return process.env.RELEASE_DIR;
}

/** Runs `step`, unless an earlier test of this run has completed a step of this name. */
export async function once(name, step) {
  const stamp = join(sharedFolder(), `${name}.done`);
  if (existsSync(stamp)) return;
  await step();
  writeFileSync(stamp, '');
}

/** Gives a folder that `fill(folder)` has filled, either now or for an earlier test of this run. */
export async function fillOnce(name, fill) {
  const folder = join(sharedFolder(), name);
  await once(name, () => {
    rmSync(folder, { recursive: true, force: true });
    mkdirSync(folder, { recursive: true });
    return fill(folder);
  });
  return folder;
}
