/**
 * Runs in the page. From the first frame that paints any element of the host that matches `selector`,
 * it adds each change in the text of those elements to `paintings`.
 */
export function watchPainting(selector) {
  const paintings = (globalThis.paintings = []);
  const isPainted = (element) =>
    element.getClientRects().length && getComputedStyle(element).visibility === 'visible';
  const look = () => {
    const painting = [...document.querySelectorAll(`nav-host :is(${selector})`)]
      .filter(isPainted)
      .map((element) => element.textContent)
      .join();
    if (painting !== (paintings.at(-1) ?? '')) paintings.push(painting);
  };
  // A size observer is called after all of a frame's animation callbacks, just before it is painted.
  const observer = new ResizeObserver(look);
  requestAnimationFrame(function lookInThisFrame() {
    observer.disconnect();
    observer.observe(document.documentElement);
    requestAnimationFrame(lookInThisFrame);
  });
}
