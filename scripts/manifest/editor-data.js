// Completion data for VS Code and JetBrains IDEs. Two generators write it from the manifest. This
// file prepares their input, and adds what they leave out: boolean attributes in VS Code, and the
// attributes and CSS variables that belong to no tag.
import { getWebTypesData } from 'custom-element-jet-brains-integration';
import {
  getVsCodeCssCustomData,
  getVsCodeHtmlCustomData,
} from 'custom-element-vs-code-integration';
import { globalAttributes, themeVariables } from './global-names.js';
import { tagsOf } from './read-manifest.js';

const OPTIONS = {
  descriptionSrc: 'tooltip',
  typesSrc: 'attributeType',
  // The generators would print "default: undefined" after each variable that has no default.
  hideCssPropertiesDocs: true,
};

const isBoolean = ({ type }) => /^boolean\b/.test(type?.text ?? '');

/**
 * What can be written in an attribute, as a TypeScript union. The property's own type would not do:
 * the generators split it at each `|`, and would offer `Effect` or `RouteLike` as values.
 */
function attributeType(attribute) {
  if (isBoolean(attribute)) return 'boolean';
  const keywords = (attribute.values ?? []).map((keyword) => `'${keyword}'`);
  return [...keywords, 'string'].join(' | ');
}

/** A tag's description and its examples, in Markdown. */
function tooltipOf({ description, examples = [] }) {
  const codeBlocks = examples.map(({ language, code }) => `\`\`\`${language}\n${code}\n\`\`\``);
  // The generators add a rule on the next line, which would turn a last line of prose into a
  // heading.
  return `${[description, ...codeBlocks].join('\n\n')}\n`;
}

/** The manifest with the fields that `OPTIONS` names. */
function forGenerators(manifest) {
  const declarations = tagsOf(manifest).map((tag) => {
    // CSS completion lists the variables and parts of all tags together, so each names its tag.
    const nameTag = (item) => ({
      ...item,
      description: `\`<${tag.tagName}>\`: ${item.description}`,
    });
    return {
      ...tag,
      tooltip: tooltipOf(tag),
      attributes: tag.attributes.map((attribute) => ({
        ...attribute,
        attributeType: { text: attributeType(attribute) },
      })),
      cssProperties: tag.cssProperties?.map(nameTag),
      cssParts: tag.cssParts?.map(nameTag),
    };
  });
  return { modules: [{ declarations }] };
}

const generate = (generator, manifest) => JSON.parse(generator(forGenerators(manifest), OPTIONS));

/** The theme's variables and those of the tags, each name once. */
function withThemeVariables(tagVariables) {
  const description = 'A token of `themes/base.css`.';
  const all = [...themeVariables().map((name) => ({ name, description })), ...tagVariables];
  return [...new Map(all.map((variable) => [variable.name, variable])).values()];
}

/** VS Code's `html.customData`. */
export function htmlCustomData(manifest) {
  const data = generate(getVsCodeHtmlCustomData, manifest);
  // With the value set "v", VS Code completes an attribute without `=""`.
  const valueSetOf = (attribute) => (isBoolean(attribute) ? 'v' : undefined);

  for (const { tagName, attributes } of tagsOf(manifest)) {
    for (const generated of data.tags.find(({ name }) => name === tagName).attributes) {
      generated.valueSet = valueSetOf(attributes.find(({ name }) => name === generated.name));
    }
  }
  data.globalAttributes = globalAttributes().map((attribute) => ({
    name: attribute.name,
    description: attribute.description,
    valueSet: valueSetOf(attribute),
    values: attribute.values?.map((name) => ({ name })),
  }));
  return data;
}

/** VS Code's `css.customData`. */
export function cssCustomData(manifest) {
  const data = generate(getVsCodeCssCustomData, manifest);
  return { ...data, properties: withThemeVariables(data.properties) };
}

/** JetBrains' web-types. The generator names them after the package in the working directory. */
export function webTypes(manifest) {
  const data = generate(getWebTypesData, manifest);
  const { html, css } = data.contributions;
  html.attributes = globalAttributes().map((attribute) => ({
    name: attribute.name,
    description: attribute.description,
    value: { type: attributeType(attribute) },
  }));
  css.properties = withThemeVariables(css.properties);
  return { 'js-types-syntax': 'typescript', ...data };
}
