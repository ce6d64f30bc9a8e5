// Makes a current browser fail as the oldest supported ones do. These functions run in the page, as
// text, so they cannot use anything else from this file.

/**
 * Makes the CSS that `pattern` matches unknown, by misspelling it wherever a script hands CSS to the
 * browser. The browser then fails by itself: it drops the rule or the declaration, or it throws.
 * Linked style sheets are not reached.
 */
export function forgetSyntax(pattern) {
  function misspell(value) {
    if (typeof value === 'string') return value.replace(pattern, 'unknown-$&');
    if (Array.isArray(value)) return value.map(misspell);
    if (value?.constructor !== Object) return value;
    return Object.fromEntries(Object.entries(value).map(([key, own]) => [key, misspell(own)]));
  }
  const handler = {
    apply: (target, self, args) => Reflect.apply(target, self, misspell(args)),
    construct: (target, args) => Reflect.construct(target, misspell(args)),
  };
  for (const [owner, ...names] of [
    [window, 'KeyframeEffect'],
    [CSS, 'supports'],
    [CSSStyleSheet.prototype, 'replaceSync', 'insertRule'],
    [CSSStyleDeclaration.prototype, 'setProperty'],
    [DocumentFragment.prototype, 'querySelector', 'querySelectorAll'],
    [Element.prototype, 'animate', 'closest', 'matches', 'querySelector', 'querySelectorAll'],
  ]) {
    for (const name of names) owner[name] = new Proxy(owner[name], handler);
  }
}

/** Safari 16.4. Up to 17.3, Safari lacks a part of the same. */
export function imitateSafari16(forgetSyntax) {
  forgetSyntax(/(?<=:)(state\(|popover-open)|\b(linear|light-dark)\(|oklch\(from/g);
  forgetSyntax(/\b(content-visibility|position-area|scrollbar-(width|gutter))\b|&(?=[ :.[])/g);

  for (const [owner, ...names] of [
    [window, 'CloseWatcher', 'CustomStateSet', 'ToggleEvent', 'requestIdleCallback'],
    [AbortSignal, 'any'],
    [Document.prototype, 'startViewTransition'],
    [Element.prototype, 'checkVisibility', 'currentCSSZoom', 'moveBefore', 'startViewTransition'],
    [ElementInternals.prototype, 'states'],
    [HTMLElement.prototype, 'popover', 'showPopover', 'hidePopover', 'togglePopover'],
    [Map, 'groupBy'],
    [Object, 'groupBy'],
    [Promise, 'withResolvers'],
    [URL, 'canParse', 'parse'],
    [URLSearchParams.prototype, 'size'],
  ]) {
    for (const name of names) delete owner[name];
  }
  Object.defineProperty(window, 'navigation', { value: undefined });

  // The `popover` and `popovertarget` attributes in Lit's templates must mean nothing.
  const { set } = Object.getOwnPropertyDescriptor(Element.prototype, 'innerHTML');
  Object.defineProperty(HTMLTemplateElement.prototype, 'innerHTML', {
    set(markup) {
      set.call(this, String(markup).replace(/(?<=\s)popover/g, 'unknown-$&'));
    },
  });
}

/** Chrome 114. It has custom states, but only with names such as `--shown`. */
export function imitateChrome114(forgetSyntax) {
  forgetSyntax(/(?<=:)(state|dir)\(|\blight-dark\(|oklch\(from|(?<![\w-])mask(?=:)/g);
  delete URL.canParse;
  delete URL.parse;

  const { add } = CustomStateSet.prototype;
  CustomStateSet.prototype.add = function (name) {
    if (name.startsWith('--')) return add.call(this, name);
    throw new DOMException(`The specified value '${name}' must start with '--'.`, 'SyntaxError');
  };
}
