import { Heading, Subheading } from '@storybook/addon-docs/blocks';

/** JSDoc's backticks as code. */
const Prose = ({ text = '' }) =>
  text.split('`').map((part, index) => (index % 2 ? <code key={index}>{part}</code> : part));

const typeOf = ({ values, type }) =>
  values?.join(' | ') ?? type?.text.replace(/ \| undefined$/, '').replace(/\s+/g, ' ');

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
                <Prose text={row.description} />
                <small>
                  {[typeOf(row), row.default && `default ${row.default}`]
                    .filter(Boolean)
                    .join(' · ')}
                </small>
              </td>
            </tr>
          ))}
        </tbody>
      </table>
    </>
  );
}

const signature = ({ name, parameters = [] }) =>
  `${name}(${parameters.map((one) => one.name + (one.optional ? '?' : '')).join(', ')})`;

/** Everything that the manifest says of a tag. */
export function TagTables({ tag }) {
  const members = (kind) => tag.members.filter((one) => one.kind === kind && !one.attribute);
  const methods = members('method').map((method) => ({ ...method, type: method.return?.type }));
  return (
    <>
      <Heading>API</Heading>
      <Table title="Attributes" rows={tag.attributes} />
      <Table title="Other properties" rows={members('field')} />
      <Table title="Methods" rows={methods} nameOf={signature} />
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
