// Writes the API tables at the end of each page in docs/tags, from the tags' JSDoc.
import { readFileSync, writeFileSync } from 'node:fs';
import { inRepo } from './in-repo.js';
import { withApiTables } from './manifest/api-tables.js';
import { readManifest, tagsOf } from './manifest/read-manifest.js';

for (const tag of tagsOf(readManifest())) {
  const path = inRepo(`docs/tags/${tag.tagName}.md`);
  writeFileSync(path, withApiTables(readFileSync(path, 'utf8'), tag));
}
