// Installs the packed package beside older frameworks from npm. It must install beside any of them.
// Its helpers must then either work, or say which version they need.
import assert from 'node:assert/strict';
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, before, describe, it } from 'node:test';
import { inRepo } from '../../../scripts/in-repo.js';
import { describeHelpers } from '../../e2e/frameworks/helpers-suite.js';
import { describeServerRendering } from '../../e2e/frameworks/server-rendering-suite.js';
import { tarballPath } from '../../support/tarball.js';
import { run } from './projects.js';

const temp = mkdtempSync(join(tmpdir(), 'segue-peers-'));
after(() => rmSync(temp, { recursive: true, force: true }));

/** Makes a project that depends on these exact versions, and installs the package in it. */
function createProject(folder, dependencies) {
  mkdirSync(folder);
  const manifest = { private: true, type: 'module', dependencies };
  writeFileSync(join(folder, 'package.json'), JSON.stringify(manifest));
  run(folder, 'npm', 'install', '--prefer-offline', '--no-audit', '--no-fund', tarballPath());
  cpSync(inRepo('test/e2e/frameworks/apps'), join(folder, 'apps'), { recursive: true });
}

/** Runs a module in a project, and gives what it prints. */
const runModule = (project, script) =>
  run(project, process.execPath, '--input-type=module', '-e', script);

/** Declares a project's set-up and the tests that every project takes, then `describeMore`'s. */
function describeBeside(title, dependencies, describeMore) {
  describe(`beside ${title}`, () => {
    const project = join(temp, title.replace(/\W+/g, '-'));
    before(() => createProject(project, dependencies));

    it('installs, leaves their versions alone, and imports', () => {
      for (const [name, version] of Object.entries(dependencies)) {
        const manifest = readFileSync(join(project, 'node_modules', name, 'package.json'), 'utf8');
        assert.equal(JSON.parse(manifest).version, version);
      }
      runModule(project, `import 'segue-elements';`);
    });
    describeMore(project);
  });
}

/** Svelte's compiler rejects the files before any code runs. Some bundlers print only one line. */
function itNamesTheSvelteThatItNeeds(project) {
  it('names the version that it needs on the line that Svelte cannot compile', () => {
    const { compile } = createRequire(join(project, 'package.json'))('svelte/compiler');
    const folder = 'node_modules/segue-elements/dist/frameworks/svelte/needs-svelte-5';
    for (const file of ['Destination.svelte', 'Screen.svelte']) {
      const source = readFileSync(join(project, folder, file), 'utf8');
      const lineOf = ({ start }) => source.split('\n')[start.line - 1];
      assert.throws(
        () => compile(source),
        (error) => /needs Svelte 5\.36 or later\. Upgrade/.test(lineOf(error)),
      );
    }
  });
}

describeBeside(
  'React 18, Vue 3.4 and Svelte 4',
  {
    react: '18.3.1',
    'react-dom': '18.3.1',
    '@types/react': '18.3.33',
    vue: '3.4.38',
    svelte: '4.2.20',
  },
  (project) => {
    describeHelpers('React', project);
    describeHelpers('Vue', project);
    describeServerRendering(['React', 'Vue'], project);
    itNamesTheSvelteThatItNeeds(project);

    it("has typings that fit React's and Vue's", () => {
      const source = `
        import { Destination, useEntry } from 'segue-elements/react';
        export * as vue from 'segue-elements/vue';
        export const App = () => (
          <nav-host class="app" keep={2}>
            <Destination route="/:id" ref={(tag) => tag?.route}>{useEntry().url}</Destination>
            {/* @ts-expect-error */}
            <Destination route="/" presentation="wrong" />
          </nav-host>
        );`;
      writeFileSync(join(project, 'app.tsx'), source);
      const options = '--noEmit --strict --skipLibCheck false --module nodenext --jsx react-jsx';
      run(project, inRepo('node_modules/.bin/tsc'), ...options.split(' '), 'app.tsx');
    });
  },
);

describeBeside(
  'React 17, Vue 2 and Svelte 3',
  { react: '17.0.2', 'react-dom': '17.0.2', vue: '2.7.16', svelte: '3.59.2' },
  (project) => {
    /** The errors that `Destination`, `useEntry` and `useNav` throw, when `script` tries them. */
    function errorsOf(entry, script) {
      const output = runModule(
        project,
        `import { Destination, useEntry, useNav } from '${entry}';
        const report = ({ name, code, message }) => console.log(name, code, message);
        ${script}`,
      );
      return output.trim().split('\n');
    }

    it('has React helpers that say which version they need', () => {
      const errors = errorsOf(
        'segue-elements/react',
        `import { createElement } from 'react';
        import { renderToString } from 'react-dom/server.js';
        for (const component of [Destination, () => useEntry(), () => useNav()]) {
          try { renderToString(createElement(component)); } catch (error) { report(error); }
        }`,
      );
      assert.equal(errors.length, 3);
      for (const error of errors) {
        assert.match(error, /^SegueError unsupported-version .*React 18 or later, but 17\.0\.2/);
      }
    });

    it('has Vue helpers that say which version they need', () => {
      const errors = errorsOf(
        'segue-elements/vue',
        `import Vue from 'vue';
        Vue.config.errorHandler = report;
        for (const options of [Destination, { setup: () => useEntry() }, { setup: useNav }]) {
          new Vue(options);
        }`,
      );
      assert.equal(errors.length, 3);
      for (const error of errors) {
        assert.match(error, /^SegueError unsupported-version .*Vue 3\.2 or later, but 2\.7\.16/);
      }
    });

    itNamesTheSvelteThatItNeeds(project);
  },
);
