// Installs the packed package into each example, type-checks it and builds it. The tests that open
// the examples in a browser use these builds.
import assert from 'node:assert/strict';
import { copyFileSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { before, describe, it } from 'node:test';
import { APPS, chosen, hasOwnTest, names } from './list.js';
import { buildExample, installExample, npm } from './workspace.js';

it('covers every folder of examples', () => {
  assert.deepEqual(
    names.filter((name) => !hasOwnTest(name)).toSorted(),
    Object.keys(APPS).toSorted(),
  );
});

function describeBuild(name) {
  const mistakes = APPS[name]?.mistakes;

  describe(`the ${name} example`, { concurrency: 1 }, () => {
    let folder;
    before(async () => (folder = await installExample(name)));

    if (name in APPS) it('type-checks', () => npm(folder, 'run', 'check'));

    if (mistakes) {
      it('has a wrong attribute, event field or argument refused by the type check', async (t) => {
        const copy = join(folder, 'src', mistakes);
        copyFileSync(join('test/release/examples/mistakes', mistakes), copy);
        t.after(() => rmSync(copy));
        const lines = readFileSync(copy, 'utf8').split('\n');
        const report = await npm(folder, 'run', 'check').then(String, ({ message }) => message);
        const refused = [...report.matchAll(/Mistakes\.\w+"?[(: ](\d+)/g)].map(([, line]) => +line);
        const wrong = lines.flatMap((line, index) => (line.includes('wrong') ? index + 1 : []));
        assert.deepEqual(new Set(refused), new Set(wrong), report);
      });
    }

    it('builds', () => buildExample(name));
  });
}

// The examples are independent, and installing one mostly waits for the disk.
describe('installed', { concurrency: 2 }, () => chosen.forEach(describeBuild));
