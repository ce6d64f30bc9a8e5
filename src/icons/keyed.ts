import { nothing, type ChildPart } from 'lit';
import { clearPart, setCommittedValue } from 'lit/directive-helpers.js';
import { Directive, directive } from 'lit/directive.js';

class KeyedDirective extends Directive {
  #key: unknown = nothing;

  render(_key: unknown, value: unknown): unknown {
    return value;
  }

  override update(part: ChildPart, [key, value]: [unknown, unknown]): unknown {
    if (key !== this.#key) {
      clearPart(part);
      setCommittedValue(part);
      this.#key = key;
    }
    return value;
  }
}

/**
 * Renders a value afresh whenever its key changes. Use it around anything that holds an icon. Lit's
 * own `keyed()` does not disconnect the directives that it drops, so each icon would stay
 * registered, and keep its button and all that the button refers to in memory.
 */
export const keyed = /* @__PURE__ */ directive(KeyedDirective);
