// Writes themes/*.css from src/theme, which also feeds `themeSheet()` and <palette-scope>.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';

const path = (name) => fileURLToPath(new URL(`../${name}`, import.meta.url));
const NOTICE = 'Written by scripts/write-themes.js from src/theme.';

async function importThemeSource() {
  const { outputFiles } = await build({
    stdin: {
      contents: "export * from './base.ts'; export * from './flavors.ts';",
      resolveDir: path('src/theme'),
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The text of each generated file, by its path in the repository. */
export async function themeFiles() {
  const { baseTheme, flavors, LAYERS } = await importThemeSource();
  const sheets = [
    ['base', 'Every colour role from --segue-accent, and the other tokens.', baseTheme(':root')],
    ['flavors', 'Every flavour in one file.', Object.values(flavors()).join('\n\n')],
    ...Object.entries(flavors()).map(([name, css]) => [name, `For data-flavor="${name}".`, css]),
  ];
  const options = { ...(await resolveConfig(path('themes/base.css'))), parser: 'css' };
  const files = {};
  for (const [name, summary, css] of sheets) {
    const text = `/*\n * ${summary}\n * ${NOTICE}\n */\n\n${LAYERS}\n\n${css}`;
    files[`themes/${name}.css`] = await format(text, options);
  }
  return files;
}

if (process.argv[1] === fileURLToPath(import.meta.url)) {
  for (const [name, text] of Object.entries(await themeFiles())) writeFileSync(path(name), text);
}
