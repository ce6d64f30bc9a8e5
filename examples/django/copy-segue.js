// Copies Segue's bundle and themes to where Django finds static files.
import { cpSync } from 'node:fs';

for (const folder of ['dist/bundle', 'themes']) {
  cpSync(`node_modules/segue-elements/${folder}`, `var/static/segue/${folder}`, {
    recursive: true,
  });
}
