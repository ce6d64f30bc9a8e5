// The code to copy for what the lab is playing.
import { indent, writeSnippet } from '../shared/write-snippet.js';
import { experiment } from './experiments.js';
import { SCREENS_CSS, screensMarkup } from './screens.js';
import type { Settings } from './trials.js';

const THEME = "import 'segue-elements/themes/base.css';";

export function effectSnippet({ name, effect, backward }: Settings): string {
  const { markup, css, update } = experiment(name, backward);
  const functions = [...new Set(effect.match(/\w+(?=\()/g)), 'transition'].sort();
  const script = `import { ${functions.join(', ')} } from 'segue-elements/motion';
${THEME}

const root = document.querySelector('.scene');
const effect = ${effect};

function update() {
${indent(update)}
}

document.querySelector('button').addEventListener('click', () => {
  const direction = root.matches('.after') ? 'backward' : 'forward';
  transition(root, update, effect, { direction });
});`;
  return writeSnippet({ script, markup: `<button>Play</button>\n${markup}`, css });
}

export function transitionSnippet({ name, backward }: Settings): string {
  const hint = backward ? '<!-- To see it going back, open a photo and then press Back. -->\n' : '';
  return writeSnippet({
    script: `import 'segue-elements/nav-host.js';\n${THEME}`,
    markup: hint + screensMarkup(name),
    css: SCREENS_CSS,
  });
}
