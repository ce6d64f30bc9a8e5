import { expect } from 'chai';
import { minifyTemplates } from '../../../scripts/minify-templates.js';

/** The text that a tag function gets from a template, once the build has minified it. */
async function minified(template) {
  const code = await minifyTemplates(`export default ${template}`, 'module.js');
  const tags = 'const css = (strings) => strings.join("$"), html = css;';
  return (await import(`data:text/javascript,${encodeURIComponent(tags + code)}`)).default;
}

describe('the template minifier', () => {
  it('minifies styles and markup as the compiler writes them, with a space after the tag', async () => {
    expect(await minified('css `\n :host {\n display: block; /* Why. */\n }`')).to.equal(
      ':host{display:block}',
    );
    expect(await minified('html `<div\n class=${1}>\n <p>${2}</p>\n </div>`')).to.equal(
      '<div class=$><p>$</p></div>',
    );
  });

  it('keeps the escapes that it writes, and those that it is given', async () => {
    expect(await minified("css`[route='/'] { top: 0 }`")).to.equal('[route=\\/]{top:0}');
    expect(await minified('css`.a\\\\:b { top: 0 }`')).to.equal('.a\\:b{top:0}');
  });
});
