// Makes a bare clone ready: installs the npm packages and, with --browser, a Chromium.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { findBrowser } from './find-browser.js';

const run = (command) => spawnSync(command, { shell: true, stdio: 'inherit' }).status === 0;
const has = (program) => spawnSync(program, ['--version']).status === 0;
const readJson = (path) => JSON.parse(readFileSync(path, 'utf8'));

function fail(message) {
  console.error(message);
  process.exit(1);
}

function packagesAreInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const folder = `node_modules/${name}`;
    const manifest = `${folder}/package.json`;
    return existsSync(manifest) && readJson(manifest).version === packages[folder].version;
  });
}

function browserInstallCommand() {
  if (process.platform === 'win32') return 'winget install Google.Chrome';
  if (process.platform === 'darwin') return 'brew install --cask google-chrome';
  if (has('dnf')) return 'dnf install -y chromium';
  if (has('apk')) return 'apk add chromium';
  if (has('pacman')) return 'pacman -S --noconfirm chromium';
  return 'apt-get update && DEBIAN_FRONTEND=noninteractive apt-get install -y chromium';
}

function installBrowser() {
  const command = browserInstallCommand();
  const isLinux = process.platform === 'linux';
  if (isLinux && process.getuid() === 0 && run(command) && findBrowser('chromium')) return;
  fail(
    'The tests need Chrome or Chromium. Set CHROME_PATH to one, or install one:\n\n' +
      `  ${isLinux ? `sudo sh -c '${command}'` : command}\n`,
  );
}

if (!packagesAreInstalled() && !run('npm ci --ignore-scripts --include=dev --no-audit --no-fund')) {
  fail('The packages could not be installed. Fix the error above, then run this again.');
}
if (process.argv.includes('--browser') && !findBrowser('chromium')) installBrowser();
