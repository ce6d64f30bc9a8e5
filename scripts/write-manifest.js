// Writes custom-elements.json, and completion data for editors to dist/editor. The build runs this.
import { mkdirSync, writeFileSync } from 'node:fs';
import { inRepo } from './in-repo.js';
import { cssCustomData, htmlCustomData, webTypes } from './manifest/editor-data.js';
import { readManifest } from './manifest/read-manifest.js';

const manifest = readManifest();
const files = {
  'custom-elements.json': manifest,
  'dist/editor/html-data.json': htmlCustomData(manifest),
  'dist/editor/css-data.json': cssCustomData(manifest),
  'dist/editor/web-types.json': webTypes(manifest),
};

mkdirSync(inRepo('dist/editor'), { recursive: true });
for (const [path, data] of Object.entries(files)) {
  writeFileSync(inRepo(path), `${JSON.stringify(data, null, 2)}\n`);
}
