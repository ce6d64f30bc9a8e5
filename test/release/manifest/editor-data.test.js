import assert from 'node:assert/strict';
import { describe, it } from 'node:test';
import { cssCustomData, htmlCustomData, webTypes } from '../../../scripts/manifest/editor-data.js';

const tag = {
  name: 'SampleTag',
  tagName: 'sample-tag',
  description: 'Shows a sample.',
  examples: [{ language: 'html', code: '<sample-tag\n  open\n></sample-tag>' }],
  attributes: [
    { name: 'open', type: { text: 'boolean' } },
    { name: 'effect', type: { text: 'string | Effect' }, values: ['fade', 'slide'] },
  ],
  members: [],
  cssProperties: [{ name: '--segue-sample', description: 'Its colour.' }],
  cssParts: [{ name: 'face', description: 'Its face.' }],
};
const manifest = { modules: [{ declarations: [tag] }] };
const namesOf = (items) => items.map(({ name }) => name);

describe('editor data', () => {
  it("gives VS Code a tag's example, its booleans, and keywords but no names of types", () => {
    const [{ description, attributes }] = htmlCustomData(manifest).tags;
    const [open, effect] = attributes;
    assert.ok(description.includes('```html\n<sample-tag\n  open\n></sample-tag>\n```\n'));
    assert.doesNotMatch(description, /undefined/);
    assert.deepEqual([open.valueSet, effect.valueSet], ['v', undefined]);
    assert.deepEqual(namesOf(effect.values), ['fade', 'slide']);
  });

  it('gives JetBrains the same attributes', () => {
    const [{ attributes }] = webTypes(manifest).contributions.html.elements;
    const types = attributes.map(({ value }) => value.type);
    assert.deepEqual(types, ['boolean', "'fade' | 'slide' | string"]);
  });

  it("gives both the global attributes, and the tags' and the theme's variables", () => {
    const { html, css } = webTypes(manifest).contributions;
    for (const attributes of [htmlCustomData(manifest).globalAttributes, html.attributes]) {
      assert.ok(namesOf(attributes).includes('data-route'));
    }
    for (const { properties } of [cssCustomData(manifest), css]) {
      assert.ok(namesOf(properties).includes('--segue-sample'));
      assert.ok(namesOf(properties).includes('--md-sys-color-primary'));
    }
  });
});
