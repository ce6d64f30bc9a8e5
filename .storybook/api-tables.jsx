import { Markdown, Source, Subheading } from '@storybook/addon-docs/blocks';
import { types } from 'virtual:api';
import { followLink } from './follow-link.js';

/** Puts a bare `<tag-name>` in backticks, since Markdown would render it as an element. */
export const quoteTags = (markdown = '') =>
  markdown.replace(/(```[^]*?```|`[^`]*`)|<[\w-]+>/g, (match, code) => code ?? `\`${match}\``);

/** A row's keywords or type, and its default, on one line. */
function detailsOf({ values, type, default: initial }) {
  const typeText = type?.text.replace(/ \| undefined$/, '').replace(/\s+/g, ' ');
  const details = [values?.join(' | ') ?? typeText, initial && `default ${initial}`];
  return details.filter(Boolean).join(' · ');
}

/** The id of the text that explains a type. */
const typeId = (name) => `type-${name}`;

/** Text in which the name of each type in `linked` is a link to its explanation. */
function TypeText({ text, linked }) {
  return text.split(/\b/).map((word, index) =>
    linked.some(({ name }) => name === word) ? (
      <a key={index} href={`#${typeId(word)}`} onClick={followLink}>
        {word}
      </a>
    ) : (
      word
    ),
  );
}

const Description = ({ of }) => (
  <Markdown options={{ overrides: { code: 'code' } }}>{quoteTags(of.description)}</Markdown>
);

function Table({ title, intro, rows = [], nameOf = ({ name }) => name, idOf, linked = [] }) {
  if (!rows.length) return null;
  return (
    <>
      <Subheading>{title}</Subheading>
      {intro}
      <table className="api sb-unstyled" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Description</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name} id={idOf?.(row.name)}>
              <th scope="row">
                <code>{nameOf(row)}</code>
                {row.fieldName && row.fieldName !== row.name && <small>.{row.fieldName}</small>}
                {row.readonly && <small>read-only</small>}
              </th>
              <td>
                <Description of={row} />
                <small>
                  <TypeText text={detailsOf(row)} linked={linked} />
                </small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

function signatureOf({ name, parameters = [] }) {
  const names = parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : ''));
  return `${name}(${names.join(', ')})`;
}

/** Segue's own types that these rows mention. */
function typesIn(rows) {
  const words = new Set(rows.flatMap((row) => detailsOf(row).split(/\b/)));
  return types.filter(({ name }) => words.has(name));
}

function TypeTables({ types }) {
  const { large = [], small } = Object.groupBy(types, ({ members }) =>
    members.length ? 'large' : 'small',
  );
  return (
    <>
      {large.map((type) => (
        <section key={type.name} id={typeId(type.name)}>
          <Table
            title={`The ${type.name} type`}
            intro={
              <div className="prose">
                <Description of={type} />
              </div>
            }
            rows={type.members}
          />
        </section>
      ))}
      <Table title={large.length ? 'Other types' : 'Types'} rows={small} idOf={typeId} />
    </>
  );
}

/** What the source says of a tag: the examples in its JSDoc, its tables, and the types in them. */
export function TagTables({ tag }) {
  const members = (kind) =>
    tag.members.filter((member) => member.kind === kind && !member.attribute);
  const methods = members('method').map((method) => ({ ...method, type: method.return?.type }));
  const linked = typesIn([...tag.attributes, ...members('field'), ...methods, ...tag.events]);
  return (
    <>
      {tag.examples.map(({ language, code }) => (
        <div key={code} className="api-example">
          <Source language={language} code={code} />
        </div>
      ))}
      <Table title="Attributes" rows={tag.attributes} linked={linked} />
      <Table title="Properties" rows={members('field')} linked={linked} />
      <Table title="Methods" rows={methods} nameOf={signatureOf} linked={linked} />
      <Table title="Events" rows={tag.events} linked={linked} />
      <Table title="Slots" rows={tag.slots} nameOf={({ name }) => name || '(default)'} />
      <Table title="Parts" rows={tag.cssParts} />
      <Table title="CSS variables" rows={tag.cssProperties} />
      <TypeTables types={linked} />
    </>
  );
}

/** The options of effects: their own, then those that all share. */
export function EffectTables({ effects }) {
  return (
    <>
      <Table title="Effects" rows={effects} nameOf={({ name }) => `${name}()`} />
      {effects.map(({ name, options }) => (
        <Table
          key={name}
          title={`Options of ${name}()`}
          rows={options.filter(({ isCommon }) => !isCommon)}
        />
      ))}
      <Table
        title="Options of every effect"
        rows={effects[0].options.filter(({ isCommon }) => isCommon)}
      />
    </>
  );
}
