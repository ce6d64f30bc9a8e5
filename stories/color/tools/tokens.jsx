// The theme's CSS variables, with the values that they have on this page.
import { tokens } from 'virtual:api';
import { useGlobals } from '../../../.storybook/use-globals.js';
import './color-swatch.js';
import './tokens.css';

const byNumber = new Intl.Collator('en', { numeric: true }).compare;
const tokensOf = (prefix) => tokens.filter((name) => name.startsWith(prefix));

/** A token's value. The many points of a `linear()` easing would tell a reader nothing. */
const valueOf = (name) =>
  getComputedStyle(document.documentElement)
    .getPropertyValue(name)
    .replace(/^linear\([^]*/, 'linear(…)');

export const ColorTokens = () => (
  <div className="color-tokens sb-unstyled">
    {tokensOf('--md-sys-color-').map((name) => (
      <color-swatch key={name} variable={name}>
        {name}
      </color-swatch>
    ))}
  </div>
);

/** A table of the tokens that begin with `prefix`. Each is drawn as the `preview` property of a box. */
export function Tokens({ prefix, preview, sortByValue }) {
  // A flavour in the toolbar changes the values.
  useGlobals();
  const names = tokensOf(prefix);
  if (sortByValue) names.sort((a, b) => byNumber(valueOf(a), valueOf(b)));
  return (
    <table className="api tokens sb-unstyled">
      <thead>
        <tr>
          <th scope="col">Token</th>
          <th scope="col">Value</th>
        </tr>
      </thead>
      <tbody>
        {names.map((name) => (
          <tr key={name}>
            <th scope="row">
              <code>{name}</code>
            </th>
            <td>
              <div>
                {preview && <span className="preview" style={{ [preview]: `var(${name})` }} />}
                {valueOf(name)}
              </div>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
