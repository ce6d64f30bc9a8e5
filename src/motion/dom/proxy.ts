import type { Rect } from '../geometry/rect.js';
import type { TrackSetup } from '../types.js';
import { temporaryElements } from './exiting-elements.js';

/**
 * Puts a proxy into `parent`, and returns a function that removes it. A proxy is an element that
 * the engine makes only to animate it, so it is left out when a scene is measured.
 */
export function mountProxy(parent: ParentNode, proxy: Element): () => void {
  temporaryElements.set(proxy, undefined);
  htmlParentFor(parent).append(proxy);
  return () => {
    temporaryElements.delete(proxy);
    proxy.remove();
  };
}

/** HTML is not drawn inside an `<svg>`, so it is put beside that instead. */
function htmlParentFor(parent: ParentNode): ParentNode {
  const drawsOnlyShapes = parent instanceof SVGElement && parent.localName !== 'foreignObject';
  return drawsOnlyShapes && parent.parentNode ? htmlParentFor(parent.parentNode) : parent;
}

/** A fixture that keeps some proxies in `parent` for as long as their tracks play. */
export function proxyFixture(parent: ParentNode, ...proxies: Element[]): TrackSetup {
  return () => {
    const unmounts = proxies.map((proxy) => mountProxy(parent, proxy));
    return () => {
      for (const unmount of unmounts) unmount();
    };
  };
}

/** The size of a rect, as CSS properties. */
export const sizeStyle = ({ width, height }: Rect) => ({
  width: `${width}px`,
  height: `${height}px`,
});
