// A tag's API as Markdown tables, for its page in the manual.

/** Makes text safe in a table's cell, where a bar would end it and a bare tag would be drawn. */
const cell = (text) =>
  text
    .replace(/\s+/g, ' ')
    .replace(/(`[^`]*`)|<[\w-]+>/g, (match, quoted) => quoted ?? `\`${match}\``)
    .replaceAll('|', '\\|');

const code = (text) => (text.includes('`') ? `\`\` ${text} \`\`` : `\`${text}\``);

/** A type, without the source's own `nav.` prefix. Every option may be `undefined`, so that goes too. */
const typeOf = ({ type }) => (type ? code(type.text.replace(/\bnav\.| \| undefined$/g, '')) : '');

function attributeName({ name, fieldName }) {
  return fieldName && fieldName !== name ? `${code(name)}<br>${code(`.${fieldName}`)}` : code(name);
}

function signatureOf({ name, parameters = [] }) {
  const names = parameters.map((parameter) => parameter.name + (parameter.optional ? '?' : ''));
  return code(`${name}(${names.join(', ')})`);
}

const nameOf = ({ name }) => code(name);

function descriptionOf({ description = '', readonly, parameters = [] }) {
  const ofParameters = parameters
    .filter((parameter) => parameter.description)
    .map((parameter) => `${nameOf(parameter)}: ${parameter.description}`);
  return [readonly ? `${description} Read-only.` : description, ...ofParameters]
    .map(cell)
    .join('<br>');
}

/** `columns` maps each heading to the function that gives a row's cell. */
function table(title, rows = [], columns, note) {
  if (!rows.length) return [];
  const line = (cells) => `| ${cells.join(' | ')} |`;
  const headings = Object.keys(columns);
  const body = rows.map((row) => line(Object.values(columns).map((cellOf) => cellOf(row))));
  const lines = [line(headings), line(headings.map(() => '---')), ...body];
  return [`### ${title}`, note, lines.join('\n')].filter(Boolean);
}

/** The tables for a tag of the manifest. */
export function apiTables(tag) {
  const members = (kind) =>
    tag.members.filter((member) => member.kind === kind && !member.attribute);
  const named = { Name: nameOf, Description: descriptionOf };
  const typed = { ...named, Type: (row) => cell(typeOf(row)) };
  const hasOtherName = tag.attributes.some(({ name, fieldName = name }) => fieldName !== name);

  return [
    table(
      'Attributes',
      tag.attributes,
      {
        ...typed,
        Name: attributeName,
        Type: (row) => row.values?.map(code).join(', ') ?? typed.Type(row),
      },
      hasOtherName &&
        "If an attribute's property has a different name, that name is shown beneath it.",
    ),
    table('Properties', members('field'), typed),
    table('Methods', members('method'), {
      ...named,
      Name: signatureOf,
      Returns: (method) => cell(typeOf(method.return ?? {})),
    }),
    table('Events', tag.events, typed),
    table('Slots', tag.slots, {
      ...named,
      Name: (slot) => (slot.name ? nameOf(slot) : '(default)'),
    }),
    table('Parts', tag.cssParts, named),
    table('CSS variables', tag.cssProperties, {
      ...named,
      Default: (variable) => (variable.default ? code(variable.default) : ''),
    }),
  ]
    .flat()
    .join('\n\n');
}

export const GENERATED_MARK =
  "<!-- The tables below are generated from the tag's JSDoc by `npm run docs`. -->";

/** The text of a tag's page, with current tables after its mark. */
export function withApiTables(page, tag) {
  const [prose, tables] = page.split(GENERATED_MARK);
  if (tables === undefined) {
    throw new Error(
      `The page of <${tag.tagName}> has no place for its API. End it with: ${GENERATED_MARK}`,
    );
  }
  // Prettier would pad every cell to the width of the longest description.
  const ignored = `<!-- prettier-ignore-start -->\n\n${apiTables(tag)}\n\n<!-- prettier-ignore-end -->`;
  return `${prose}${GENERATED_MARK}\n${ignored}\n`;
}
