import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { readJsDoc, unwrapLines } from '../../../scripts/manifest/read-jsdoc.js';

const comment = (...lines) => ['/**', ...lines.map((line) => ` * ${line}`), ' */'].join('\n');

describe("a tag's JSDoc", () => {
  it('is described by its summary when it has no other prose', () => {
    const docs = readJsDoc(comment('@summary Shows one', 'screen.', '', '@slot - Its content.'));
    assert.deepEqual(docs, {
      summary: 'Shows one screen.',
      description: 'Shows one screen.',
      examples: [],
    });
  });

  it('has only the first paragraph in its summary', () => {
    const docs = readJsDoc(comment('@summary A bar.', '', 'It follows a {@link NavHost}.'));
    assert.equal(docs.summary, 'A bar.');
    assert.equal(docs.description, 'A bar.\n\nIt follows a `NavHost`.');
  });

  it('is described by its summary first, then by the prose above that', () => {
    const docs = readJsDoc(comment('Use it around a list.', '', '@summary Animates its children.'));
    assert.equal(docs.description, 'Animates its children.\n\nUse it around a list.');
  });

  it('keeps each example whole, with its indentation and its at signs', () => {
    const css = ['@media print {', '  nav-bar { display: none; }', '}'];
    const docs = readJsDoc(
      comment('@example', '```css', ...css, '```', '@example', '<a @click=${go}></a>', '@slot - X'),
    );
    assert.deepEqual(docs.examples, [
      { language: 'css', code: css.join('\n') },
      { language: 'html', code: '<a @click=${go}></a>' },
    ]);
  });

  it('has its lines joined, except in code and between paragraphs or list items', () => {
    const code = '```js\na();\nb();\n```';
    assert.equal(
      unwrapLines(`One\ntwo.\n\n- Three\n  four.\n- Five.\n\n${code}\n\nSix\nseven.`),
      `One two.\n\n- Three four.\n- Five.\n\n${code}\n\nSix seven.`,
    );
  });
});
