import { Heading, Markdown, Source, Subheading } from '@storybook/addon-docs/blocks';

/** Puts a bare `<tag-name>` in backticks, since Markdown would render it as an element. */
export const quoteTags = (markdown = '') =>
  markdown.replace(/(```[^]*?```|`[^`]*`)|<[\w-]+>/g, (match, code) => code ?? `\`${match}\``);

/** A row's keywords or type, and its default, on one line. */
function detailsOf({ values, type, default: initial }) {
  const typeText = type?.text.replace(/ \| undefined$/, '').replace(/\s+/g, ' ');
  const details = [values?.join(' | ') ?? typeText, initial && `default ${initial}`];
  return details.filter(Boolean).join(' · ');
}

function Table({ title, rows = [], nameOf = ({ name }) => name }) {
  if (!rows.length) return null;
  return (
    <>
      <Subheading>{title}</Subheading>
      <table className="api sb-unstyled" aria-label={title}>
        <thead>
          <tr>
            <th scope="col">Name</th>
            <th scope="col">Description</th>
          </tr>
        </thead>
        <tbody>
          {rows.map((row) => (
            <tr key={row.name}>
              <th scope="row">
                <code>{nameOf(row)}</code>
                {row.fieldName && row.fieldName !== row.name && <small>.{row.fieldName}</small>}
                {row.readonly && <small>read-only</small>}
              </th>
              <td>
                <Markdown options={{ overrides: { code: 'code' } }}>
                  {quoteTags(row.description)}
                </Markdown>
                <small>{detailsOf(row)}</small>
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

/** Everything that the manifest says of a tag: the examples in its JSDoc, then its tables. */
export function TagTables({ tag }) {
  const members = (kind) =>
    tag.members.filter((member) => member.kind === kind && !member.attribute);
  const methods = members('method').map((method) => ({ ...method, type: method.return?.type }));
  return (
    <>
      <Heading>API</Heading>
      {tag.examples.map(({ language, code }) => (
        <div key={code} className="api-example">
          <Source language={language} code={code} />
        </div>
      ))}
      <Table title="Attributes" rows={tag.attributes} />
      <Table title="Other properties" rows={members('field')} />
      <Table title="Methods" rows={methods} nameOf={signatureOf} />
      <Table title="Events" rows={tag.events} />
      <Table title="Slots" rows={tag.slots} nameOf={({ name }) => name || '(default)'} />
      <Table title="Parts" rows={tag.cssParts} />
      <Table title="CSS variables" rows={tag.cssProperties} />
    </>
  );
}

/** The options of effects: their own, then those that all share. */
export function EffectTables({ effects }) {
  return (
    <>
      <Heading>API</Heading>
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
