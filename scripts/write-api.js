// Brings the snapshot of the public API up to date. Taking a name out needs --allow-removal.
import { writeFileSync } from 'node:fs';
import { inRepo } from './in-repo.js';
import { compareWithSnapshot, readPublicApi, SNAPSHOT } from './manifest/read-public-api.js';

const lines = readPublicApi();
const { removed, added } = compareWithSnapshot(lines);
for (const line of added) console.log(`+ ${line}`);
for (const line of removed) console.log(`- ${line}`);

if (removed.length && !process.argv.includes('--allow-removal')) {
  console.error(
    '\nApps that use what is marked "-" would break, so nothing was written. Put it back, or run: npm run api -- --allow-removal',
  );
  process.exit(1);
}
writeFileSync(inRepo(SNAPSHOT), `${lines.join('\n')}\n`);
