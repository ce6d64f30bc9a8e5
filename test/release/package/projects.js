// Projects outside the checkout that install the package, as a user's would.
import { spawnSync } from 'node:child_process';
import { cpSync, existsSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { inRepo } from '../../../scripts/in-repo.js';
import { fillOnce } from '../../support/shared-folder.js';
import { tarballPath } from '../../support/tarball.js';

/** `npm run` hands its own project and settings down, and a user's shell would have none of that. */
const env = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^(npm_(package|lifecycle|config_(local_)?prefix)|GIT_|NODE_TEST)/.test(name),
  ),
);

/** A command's output. If it fails, the error has all that it printed. */
export function run(cwd, command, ...args) {
  const { status, stdout, stderr, error } = spawnSync(command, args, {
    cwd,
    env,
    encoding: 'utf8',
  });
  if (status === 0) return stdout;
  throw new Error(`${command} ${args.join(' ')} failed.\n${error ?? stdout + stderr}`);
}

/** A git repository of the checkout as it stands, with what is not yet committed. */
function copyRepository(folder) {
  const listed = run(inRepo(''), 'git', 'ls-files', '-z', '-co', '--exclude-standard').split('\0');
  for (const path of listed.filter((path) => path && existsSync(inRepo(path)))) {
    cpSync(inRepo(path), join(folder, path));
  }
  const git = (...args) => run(folder, 'git', ...args);
  git('init');
  git('add', '.');
  const settings = ['user.name=Test', 'user.email=test@example.com', 'commit.gpgsign=false'];
  git(...settings.flatMap((setting) => ['-c', setting]), 'commit', '--no-verify', '-m', 'Copy');
}

/** Makes a project that depends on `getSpec()`, once in a run. Gives the installed package's folder. */
async function install(name, getSpec) {
  const project = await fillOnce(name, async (folder) => {
    writeFileSync(join(folder, 'package.json'), '{ "private": true, "type": "module" }');
    run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', await getSpec());
  });
  return join(project, 'node_modules/segue-elements');
}

export const installFromTarball = () => install('from-tarball', tarballPath);

export const installFromGit = () =>
  install(
    'from-git',
    async () => `git+${pathToFileURL(await fillOnce('repository', copyRepository))}`,
  );
