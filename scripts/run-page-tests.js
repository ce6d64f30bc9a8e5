// Runs the tests that need Node or a page of their own, one file at a time. Arguments name the
// files; the default is all of them.
import { spawnSync } from 'node:child_process';
import { readdirSync } from 'node:fs';

const all = ['test/e2e', 'test/e2e/frameworks']
  .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
  .filter((path) => path.endsWith('.test.js'));
const given = process.argv.slice(2);
const options = ['--test', '--test-concurrency=1', '--test-reporter=spec'];
const { status } = spawnSync(process.execPath, [...options, ...(given.length ? given : all)], {
  stdio: 'inherit',
});
process.exit(status ?? 1);
