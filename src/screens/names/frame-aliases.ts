import { ALIAS_MARK } from '../../support/element-ref.js';
import { extendSelectors, type AliasedValue } from './extend-selectors.js';

/** An attribute that takes an alias. */
export interface Alias {
  readonly element: Element;
  readonly name: string;
  /** Adds the suffix to some of the ids in the value. By default, it goes at the value's end. */
  readonly rewrite?: (value: string, suffix: string) => string;
}

/** The new values of attributes, by element and name. */
type Values = Map<Element, Map<string, string>>;

/**
 * The aliases in one frame. An alias is a name with the frame's suffix. Taking that away gives the
 * original, so the app may change an attribute at any time, and nothing stale is put back.
 */
export class FrameAliases {
  readonly frame: Element;
  /** The ids in the frame, as of `readNames()` and without their suffixes. */
  ids = new Set<string>();
  /** The same for the names of its groups of radios and `<details>`. */
  groups = new Set<string>();
  readonly #host: Element;
  /** It is random, because a nested host of another copy of the package makes aliases too. */
  readonly #suffix = ALIAS_MARK + Math.random().toString(36).slice(2, 10).padEnd(8, '0');
  /** The empty forms that the frame's radios belong to, by id. */
  readonly #forms = new Map<string, HTMLFormElement>();
  #applied: Values = new Map();
  #isReleased = false;

  constructor(frame: Element, host: Element) {
    this.frame = frame;
    this.#host = host;
  }

  /** An attribute's value as the app wrote it. */
  read(element: Element, name: string): string {
    return element.getAttribute(name)?.replaceAll(this.#suffix, '') ?? '';
  }

  readNames(): void {
    const readAll = (selector: string, name: string) =>
      new Set([...this.frame.querySelectorAll(selector)].map((found) => this.read(found, name)));
    this.ids = readAll('[id]:not([id=""])', 'id');
    this.groups = readAll('input[type=radio][name], details[name]', 'name');
  }

  /** Makes these the frame's aliases, in place of the earlier ones. */
  apply(aliases: readonly Alias[]): void {
    if (this.#isReleased) return;
    const values = this.#valuesOf(aliases);
    const formIds = radioFormIds(values);
    // A radio that is without a form for a moment would join the group on screen, and uncheck it.
    for (const id of formIds) this.#addForm(id);

    const changed: AliasedValue[] = [];
    for (const [element, attributes] of values) {
      for (const [name, value] of attributes) {
        if (element.getAttribute(name) === value) continue;
        changed.push({ name, value: this.read(element, name) });
        write(element, name, value);
      }
    }
    if (changed.length) extendSelectors(this.frame.getRootNode(), changed);

    for (const [element, attributes] of this.#applied) {
      for (const name of attributes.keys()) {
        if (!values.get(element)?.has(name)) this.#restore(element, name);
      }
    }
    this.#applied = values;
    this.#removeFormsExcept(formIds);
  }

  /** Puts back only the ids, since the frame is about to go and its groups must stay apart. */
  release(): void {
    this.#isReleased = true;
    for (const element of this.#applied.keys()) {
      // A form that radios name would attract those on screen, which may uncheck some.
      if (!this.#forms.has(element.getAttribute('id') ?? '')) this.#restore(element, 'id');
    }
    queueMicrotask(() => this.#removeFormsExcept([]));
  }

  #valuesOf(aliases: readonly Alias[]): Values {
    const values: Values = new Map();
    for (const { element, name, rewrite } of aliases) {
      const original = this.read(element, name);
      const value = rewrite ? rewrite(original, this.#suffix) : original + this.#suffix;
      if (value === original) continue;
      values.set(element, (values.get(element) ?? new Map<string, string>()).set(name, value));
    }
    return values;
  }

  #restore(element: Element, name: string): void {
    if (!element.getAttribute(name)?.includes(this.#suffix)) return;
    const original = this.read(element, name);
    if (original) write(element, name, original);
    else element.removeAttribute(name);
  }

  /** The form is outside the frame, whose children are the app's, and after any real one. */
  #addForm(id: string): void {
    if (this.#forms.has(id)) return;
    const form = document.createElement('form');
    form.id = id;
    // No slot has this name, so the form is never rendered.
    form.slot = 'none';
    // Enter on a radio submits its form, of which the app must hear nothing.
    form.addEventListener('submit', (event) => {
      event.preventDefault();
      event.stopPropagation();
    });
    this.#host.append(form);
    this.#forms.set(id, form);
  }

  #removeFormsExcept(ids: readonly string[]): void {
    for (const [id, form] of this.#forms) {
      if (ids.includes(id)) continue;
      form.remove();
      this.#forms.delete(id);
    }
  }
}

function radioFormIds(values: Values): string[] {
  return [...values].flatMap(([element, attributes]) =>
    element.matches('input[type=radio]') ? (attributes.get('form') ?? []) : [],
  );
}

function write(element: Element, name: string, value: string): void {
  // A Content-Security-Policy may forbid setting the attribute, but never the declarations.
  if (name === 'style') (element as HTMLElement).style.cssText = value;
  else element.setAttribute(name, value);
}
