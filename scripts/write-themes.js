// Writes themes/*.css from src/theme, which is also the source of `themeSheet()`.
import { writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';
import { format, resolveConfig } from 'prettier';
import { inRepo } from './in-repo.js';

const NOTICE = 'Written by scripts/write-themes.js from src/theme.';

/** Node 20 cannot import TypeScript, so the theme's source is compiled in memory first. */
async function importThemeSource() {
  const { outputFiles } = await build({
    stdin: {
      contents:
        "export * from './base.ts'; export * from './flavors.ts'; export * from './fallbacks/index.ts';",
      resolveDir: inRepo('src/theme'),
    },
    bundle: true,
    format: 'esm',
    write: false,
  });
  return import(`data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`);
}

/** The text of each generated file, by its path in the repository. */
export async function themeFiles() {
  const { baseTheme, fallbackRules, flavors, LAYER_ORDER } = await importThemeSource();
  const prettierOptions = { ...(await resolveConfig(inRepo('themes/base.css'))), parser: 'css' };
  const files = {};

  async function addFile(name, summary, css) {
    const header = `/*\n * ${summary}\n * ${NOTICE}\n */`;
    const text = [header, LAYER_ORDER, css].join('\n\n');
    files[`themes/${name}.css`] = await format(text, prettierOptions);
  }

  const baseSummary = 'Every colour role from --segue-accent, and the other tokens.';
  await addFile('base', baseSummary, baseTheme(':root', fallbackRules()));
  await addFile('flavors', 'Every flavour in one file.', Object.values(flavors()).join('\n\n'));
  for (const [name, css] of Object.entries(flavors())) {
    await addFile(name, `For data-flavor="${name}".`, css);
  }
  return files;
}

const isRunDirectly = process.argv[1] === fileURLToPath(import.meta.url);
if (isRunDirectly) {
  for (const [path, text] of Object.entries(await themeFiles())) writeFileSync(inRepo(path), text);
}
