// An on-screen keyboard for tests. No driver can bring one up, and none can shrink the visual
// viewport alone, so this changes what `visualViewport` reports and fires its events.

/**
 * Runs in the page. A `height` of 0 puts the keyboard away.
 *
 * @param offsetTop How far the browser has panned the page, as iOS does to reach a field.
 */
export function imitateKeyboard(height, offsetTop = 0) {
  const viewport = visualViewport;
  const before = viewport.height;
  delete viewport.height;
  delete viewport.offsetTop;
  if (height) {
    const realHeight = Object.getOwnPropertyDescriptor(VisualViewport.prototype, 'height').get;
    Object.defineProperties(viewport, {
      // A keyboard does not grow with the page's zoom.
      height: {
        configurable: true,
        get: () => realHeight.call(viewport) - height / viewport.scale,
      },
      offsetTop: { configurable: true, value: offsetTop },
    });
  }
  viewport.dispatchEvent(new Event(viewport.height === before ? 'scroll' : 'resize'));
}
