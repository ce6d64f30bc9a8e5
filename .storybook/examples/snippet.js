/** HTML as text. A story that returns a snippet plays this text, and shows it as its code. */
export class Snippet {
  constructor(text) {
    this.text = text;
  }
}

/** Puts text into a snippet as it is. Use it for the story's own code, never for a control's text. */
export const raw = (text) => new Snippet(text);

/** Writes a value as a JavaScript literal, for use inside a `<script>`. */
export const literal = (value) => raw(JSON.stringify(value).replaceAll('<', '\\u003c'));

/** Gives `value` unless it is the attribute's default, which a snippet can leave out. */
export const unlessDefault = (value, fallback) => (value === fallback ? undefined : value);

const ENTITIES = { '&': '&amp;', '<': '&lt;', '"': '&quot;' };

function toText(value) {
  if (value instanceof Snippet) return value.text;
  if (Array.isArray(value)) return value.map(toText).join('\n');
  if (value === undefined || value === false) return '';
  return String(value).replace(/[&<"]/g, (character) => ENTITIES[character]);
}

/** Matches the end of a template's string, when what follows is the whole value of an attribute. */
const ATTRIBUTE_BINDING = /\s+(\?)?([\w-]+)=$/;

function append(text, value) {
  const binding = ATTRIBUTE_BINDING.exec(text);
  if (!binding) return text + toText(value);
  const [, isBoolean, name] = binding;
  const before = text.slice(0, binding.index);
  if (isBoolean) return value ? `${before} ${name}` : before;
  return toText(value) ? `${before} ${name}="${toText(value)}"` : before;
}

/**
 * Writes a snippet with the syntax of Lit's templates. Values are escaped, `?name=${value}` is a
 * boolean attribute, and `name=${value}` is left out when its value is empty. There are no event or
 * property bindings, because they could not be copied: write a `<script type="module">` instead.
 */
export function html(strings, ...values) {
  const parts = values.map((value, index) => append(strings[index], value));
  return new Snippet(parts.join('') + strings.at(-1));
}
