import { readdirSync, readFileSync } from 'node:fs';
import { expect } from 'chai';
import { inRepo } from '../../../scripts/in-repo.js';

const read = (path) => readFileSync(inRepo(path), 'utf8');
const manifestOf = (name) => JSON.parse(read(`node_modules/${name}/package.json`));
const { dependencies } = JSON.parse(read('package.json'));

/** Every path that the source imports from inside a dependency, as `{ name, path }`. */
function deepImports() {
  const files = readdirSync(inRepo('src'), { recursive: true }).filter((file) =>
    /\.(ts|js|svelte)$/.test(file),
  );
  const source = files.map((file) => read(`src/${file}`)).join('\n');
  const matches = source.matchAll(
    /(?:from |import[ (])'(?<name>(?:@[^/']+\/)?[^/']+)(?<path>\/[^']+)'/g,
  );
  return [...matches].map(({ groups }) => groups).filter(({ name }) => name in dependencies);
}

/** A package promises only what its `exports` name outright, and nothing that it calls internal. */
const isPublic = ({ name, path }) =>
  !path.includes('/internal/') && `.${path}` in (manifestOf(name).exports ?? {});

describe('a dependency whose internal files the source imports', () => {
  it('is allowed only in the version that is installed, and so tested', () => {
    const internal = deepImports().filter((found) => !isPublic(found));
    const names = new Set(internal.map(({ name }) => name));
    expect(names).to.include('@material/web');
    for (const name of names) expect(dependencies[name], name).to.equal(manifestOf(name).version);
  });
});
