/** Runs in a pasted page before its own scripts, and gives the test `window.probe`. */
export function installProbe() {
  const CONTROLS = 'button, a[href], container-transform, input:is([type=checkbox], [type=radio])';

  const within = (root) =>
    [...root.querySelectorAll('*')].flatMap((element) => [
      element,
      ...(element.shadowRoot ? within(element.shadowRoot) : []),
    ]);
  const parentOf = (node) => node.assignedSlot ?? node.parentNode ?? node.host;
  const ancestorsOf = (node) => (node ? [node, ...ancestorsOf(parentOf(node))] : []);
  const isRipple = (node) => ancestorsOf(node).some(({ localName }) => /ripple/.test(localName));

  /** Every button ripples, so a ripple is a reaction only in an example that is about ripples. */
  const ripplesAreSubject = () => document.querySelector('touch-ripple') !== null;

  let hasReacted = false;
  let hasAnimated = false;
  const { animate } = Element.prototype;
  Element.prototype.animate = function (...args) {
    if (!isRipple(this) || ripplesAreSubject()) hasReacted = hasAnimated = true;
    return animate.apply(this, args);
  };
  const changes = { subtree: true, childList: true, attributes: true, characterData: true };
  const observer = new MutationObserver(() => (hasReacted = true));
  observer.observe(document, changes);
  addEventListener('change', () => (hasReacted = true), { capture: true });

  const usedSelectors = new Set();
  const ownSelectors = () =>
    [...document.body.querySelectorAll('style')]
      .flatMap(({ sheet }) => [...sheet.cssRules])
      .flatMap(({ selectorText }) => selectorText ?? []);

  function noteUsedSelectors() {
    const roots = [document, ...[...document.querySelectorAll('template')].map((t) => t.content)];
    for (const selector of ownSelectors()) {
      const plain = selector.replace(/::[\w-]+(\(.*?\))?|:(hover|active|focus[\w-]*)/g, '') || '*';
      if (roots.some((root) => root.querySelector(plain))) usedSelectors.add(selector);
    }
  }

  function finishAnimations() {
    const roots = [document, ...within(document).flatMap(({ shadowRoot }) => shadowRoot ?? [])];
    for (const animation of roots.flatMap((root) => root.getAnimations())) {
      const ends = Number.isFinite(animation.effect.getComputedTiming().endTime);
      if (ends && animation.playState === 'running') animation.finish();
    }
  }

  /** Waits until the tags have rendered and nothing is moving. */
  async function rest() {
    const hosts = [...document.querySelectorAll('body > nav-host:defined')];
    while (!hosts.every(({ nav }) => nav.current)) await new Promise(requestAnimationFrame);
    const tags = [...document.querySelectorAll('*')].filter((tag) => 'updateComplete' in tag);
    let isSettled = false;
    const waits = tags.flatMap((tag) => [tag.updateComplete, tag.settled, tag.run?.finished]);
    void Promise.allSettled(waits).then(() => (isSettled = true));
    do {
      finishAnimations();
      await new Promise(requestAnimationFrame);
    } while (!isSettled);
    noteUsedSelectors();
  }

  /** The middle of an element, if a press there would reach it. */
  function reachablePoint(element) {
    const { left, top, width, height } = element.getBoundingClientRect();
    const [x, y] = [left + width / 2, top + height / 2];
    const hit = width && element.getRootNode().elementFromPoint(x, y);
    const isInside = (node) => ancestorsOf(node).includes(element);
    // Text that is slotted into a button is reported as the button's host.
    const isSlotted = hit && hit === element.getRootNode().host;
    return hit && (isInside(hit) || isSlotted) ? { x, y } : undefined;
  }

  /** Controls of one kind are handled by the same code, so the test presses one of each. */
  function kindOf(element) {
    const { host } = element.getRootNode();
    const label = (element.ariaLabel ?? element.textContent).trim();
    if (!host) return element.localName === 'button' ? `button "${label}"` : element.localName;
    return `${element.part[0] ?? element.localName} of <${host.localName}>`;
  }

  /** Material Web's buttons are only samples of a theme. */
  const isControl = (element) =>
    element.matches(CONTROLS) && !element.getRootNode().host?.localName.startsWith('md-');
  const isIdle = (element) =>
    element.matches(':disabled, [type=radio]:checked, [open]') ||
    element.matches('[aria-disabled=true], [aria-selected=true]') ||
    element.matches('[aria-current]:not([aria-current=false])');
  /** What leaves a screen is pressed last, so that the screen's other controls get their turn. */
  const leaves = (element) =>
    element.matches('[data-route=back], [data-route=up], [part~=up], [part~=tab], .close');
  const pressedKinds = new Set();

  window.probe = {
    rest,
    hasReacted: () => hasReacted,
    hasAnimated: () => hasAnimated,
    /** Where to press a kind of control that has not been pressed yet, if one can be reached. */
    async nextControl() {
      await rest();
      const control = within(document)
        .filter((element) => isControl(element) && !isIdle(element))
        .sort((a, b) => leaves(a) - leaves(b))
        .find((element) => !pressedKinds.has(kindOf(element)) && reachablePoint(element));
      if (!control) return undefined;
      pressedKinds.add(kindOf(control));
      observer.observe(control, { attributeFilter: ['aria-pressed', 'aria-expanded'] });
      control.popoverTargetElement?.addEventListener('toggle', () => (hasReacted = true));
      hasReacted = false;
      return { kind: kindOf(control), ...reachablePoint(control) };
    },
    hasControls: () => within(document).some(isControl),
    faults: () => [
      ...[...document.querySelectorAll(':not(:defined)')].map(
        (el) => `undefined <${el.localName}>`,
      ),
      ...ownSelectors()
        .filter((selector) => !usedSelectors.has(selector))
        .map((selector) => `unused CSS: ${selector}`),
    ],
  };
}
