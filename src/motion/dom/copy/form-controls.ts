import type { Declarations } from './painted-properties.js';

const CONTROL_TAGS = ['button', 'input', 'meter', 'progress', 'select', 'textarea'];

/** A control loses the browser's own look if any of these is set, even to the value that it has. */
const NATIVE_LOOK_PROPERTY = /^(background|border)-/;

/** What differs once an app has styled a control. Widths are left out, since zoom rounds them. */
const TELLTALE_PROPERTIES = [
  'background-color',
  'background-image',
  'border-color',
  'border-radius',
  'border-style',
];

/** The telltale values of each kind of control, as the browser styles it. */
const nativeLooks = /* @__PURE__ */ new Map<string, string>();

export const isControl = (element: Element): boolean => CONTROL_TAGS.includes(element.localName);

/** Whether an element is a `<select>` that shows only the chosen option. */
export function isDropDown(element: Element): element is HTMLSelectElement {
  const { localName, multiple, size } = element as HTMLSelectElement;
  return localName === 'select' && !multiple && size <= 1;
}

/** Copies what the user has entered, which is in no attribute. */
export function copyControlState(source: Element, copy: Element): void {
  const { type, value, files, checked, indeterminate } = source as HTMLInputElement;
  if (isDropDown(source)) {
    copy.append(new Option(source.selectedOptions[0]?.label));
  } else if (copy instanceof HTMLOptionElement) {
    copy.defaultSelected = (source as HTMLOptionElement).selected;
  } else if (copy instanceof HTMLTextAreaElement) {
    copy.value = value;
  } else if (copy instanceof HTMLInputElement) {
    Object.assign(copy, { checked, indeterminate });
    if (type === 'file') copy.files = files;
    // A button with no value has the browser's label, which an empty value would replace.
    else if (copy.value !== value) copy.value = value;
  }
}

/**
 * Removes from `declarations` what would cost a control, or its button, the browser's own look.
 *
 * @param style The computed style of the control, or of its `pseudoElement`.
 */
export function keepNativeLook(
  control: Element,
  style: CSSStyleDeclaration,
  declarations: Declarations,
  pseudoElement?: string,
): void {
  if (style.appearance === 'none') return;
  if (lookOf(style) !== nativeLookOf(control, style.colorScheme, pseudoElement)) return;
  for (const name of Object.keys(declarations)) {
    if (NATIVE_LOOK_PROPERTY.test(name)) delete declarations[name];
  }
}

const lookOf = (style: CSSStyleDeclaration): string =>
  TELLTALE_PROPERTIES.map((name) => style.getPropertyValue(name)).join();

/** No API gives the browser's own styles, so they are read once, from a control out of the page's reach. */
function nativeLookOf(control: Element, colorScheme: string, pseudoElement?: string): string {
  const pristine = document.createElement(control.localName);
  for (const name of ['type', 'multiple', 'size']) {
    const value = control.getAttribute(name);
    if (value !== null) pristine.setAttribute(name, value);
  }
  pristine.toggleAttribute('disabled', control.matches(':disabled'));
  pristine.style.colorScheme = colorScheme;

  const key = pristine.outerHTML + pseudoElement;
  let look = nativeLooks.get(key);
  if (!look) {
    const holder = document.createElement('div');
    holder.style.cssText = 'all: initial; position: fixed; visibility: hidden';
    holder.attachShadow({ mode: 'closed' }).append(pristine);
    document.documentElement.append(holder);
    look = lookOf(getComputedStyle(pristine, pseudoElement));
    holder.remove();
    nativeLooks.set(key, look);
  }
  return look;
}
