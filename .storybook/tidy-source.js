import { effects } from 'virtual:api';
import { effectOf } from './effect-of.js';

/** For the story of an effect, the call that plays it, with the plain options that are set. */
function scriptOf(story) {
  const { name, options } = effectOf(story, effects) ?? {};
  if (!name || story.component) return '';
  const given = options
    .map((option) => [option.name, story.args[option.name]])
    .filter(([, value]) => ['string', 'number', 'boolean'].includes(typeof value))
    .map(([option, value]) => `${option}: ${JSON.stringify(value)}`);
  const parts = [
    ...(given.length ? [`{ ${given.join(', ')} }`] : []),
    ...(/together|sequence/.test(name) ? ['...effects'] : []),
  ];
  return `<script type="module">
    import { ${name}, transition } from 'segue-elements/motion';

    transition(root, update, ${name}(${parts.join(', ')}));
  </script>`;
}

/** Earlier results. A docs page transforms its source twice, which would add the script twice. */
const tidied = new Set();

/** A story's markup as one would write it: indented, with its styles last. */
export async function tidySource(source, story) {
  if (tidied.has(source) || !source.trimStart().startsWith('<')) return source;
  const [{ format }, ...plugins] = await Promise.all([
    import('prettier/standalone'),
    import('prettier/plugins/html'),
    import('prettier/plugins/postcss'),
  ]);
  const styles = /<style>[^]*?<\/style>/g;
  const markup = source.replace(styles, '').replace(/(?<!\b(?:alt|value|badge))=""/g, '');
  const whole = [
    scriptOf(story),
    markup.replace(/\n\s*\n/g, '\n'),
    ...new Set(source.match(styles)),
  ].join('\n\n');
  const options = { parser: 'html', plugins, htmlWhitespaceSensitivity: 'ignore', printWidth: 90 };
  const tidy = (await format(whole, options)).trim();
  tidied.add(tidy);
  return tidy;
}
