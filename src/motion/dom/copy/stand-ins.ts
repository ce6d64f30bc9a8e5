/*
 * Creates the unstyled element that takes another's place in a copy. Nothing is cloned: a clone would
 * run a custom element's code, load an iframe, play a video or uncheck a radio button.
 *
 * Elements are told apart by name, since those in an iframe are instances of other classes.
 */
import { copyControlState, isControl } from './form-controls.js';

const HTML_NAMESPACE = 'http://www.w3.org/1999/xhtml';

/** Elements that the browser lays out in a way of their own, and that do nothing else. */
const KEPT_TAGS = /* @__PURE__ */ [
  ['br', 'wbr', 'ruby', 'rt', 'ol', 'ul', 'li', 'fieldset', 'legend', 'details', 'summary'],
  ['table', 'caption', 'colgroup', 'col', 'thead', 'tbody', 'tfoot', 'tr', 'td', 'th'],
  ['optgroup', 'option', 'audio'],
].flat();

/** The attributes of those elements, and of form controls, that show. */
const KEPT_ATTRIBUTES = /* @__PURE__ */ [
  ['lang', 'open', 'controls', 'start', 'reversed', 'colspan', 'rowspan', 'span', 'label'],
  ['type', 'value', 'placeholder', 'disabled', 'readonly', 'multiple', 'size', 'wrap', 'switch'],
  ['min', 'max', 'step', 'low', 'high', 'optimum'],
].flat();

/** The attributes of SVG and MathML that run code, or by which scripts and styles find an element. */
const DROPPED_ATTRIBUTE = /^(on|data-|(id|class|style|tabindex|autofocus)$)/;

const FRAME_TAGS = ['iframe', 'object', 'embed'];

const IMAGE_URL = /^data:image|\.(a?png|avif|gif|jpe?g|webp)([?#]|$)/i;

export const isHtml = (element: Element): boolean => element.namespaceURI === HTML_NAMESPACE;

export function createStandIn(source: Element): Element {
  const { localName, namespaceURI } = source;
  if (!isHtml(source)) {
    const standIn = document.createElementNS(namespaceURI, localName);
    copyAttributes(source, standIn, (name) => !DROPPED_ATTRIBUTE.test(name));
    return standIn;
  }
  const picture = copyPicture(source);
  if (picture) return picture;

  const isKept = KEPT_TAGS.includes(localName) || isControl(source);
  const standIn = document.createElement(isKept ? localName : 'div');
  copyAttributes(source, standIn, (name) => (isKept ? KEPT_ATTRIBUTES : ['lang']).includes(name));
  copyControlState(source, standIn);
  return standIn;
}

/** Whether an element shows another document. An `<object>` that has none shows its children. */
export function isFrame(element: Element): boolean {
  const { localName, clientWidth } = element;
  if (localName === 'object') return element.hasAttribute('data') && clientWidth > 0;
  return FRAME_TAGS.includes(localName);
}

/** The root element of the document in a frame, unless that has another origin. */
export function framedRootOf(frame: Element): Element | undefined {
  try {
    const { contentDocument } = frame as HTMLIFrameElement;
    return (contentDocument ?? (frame as HTMLEmbedElement).getSVGDocument())?.documentElement;
  } catch {
    return undefined;
  }
}

function copyAttributes(source: Element, copy: Element, isKept: (name: string) => boolean): void {
  for (const attribute of source.attributes) {
    if (isKept(attribute.name)) copy.setAttributeNodeNS(attribute.cloneNode() as Attr);
  }
}

/** An image or a canvas with the picture that an element shows, if it shows one. */
function copyPicture(source: Element): Element | undefined {
  switch (source.localName) {
    case 'img':
      return copyImage(source as HTMLImageElement);
    case 'canvas': {
      const canvas = source as HTMLCanvasElement;
      return copyPixels(canvas, canvas.width, canvas.height);
    }
    case 'video':
      return copyVideo(source as HTMLVideoElement);
    case 'input': {
      const { type, src } = source as HTMLInputElement;
      return type === 'image' ? createImage(src) : undefined;
    }
    case 'object':
    case 'embed': {
      const url = (source as HTMLObjectElement).data ?? (source as HTMLEmbedElement).src;
      const isImage = isFrame(source) && IMAGE_URL.test(url) && !url.includes('image/svg');
      return isImage ? createImage(url) : undefined;
    }
    default:
      return undefined;
  }
}

function copyImage(source: HTMLImageElement): HTMLImageElement {
  const image = new Image();
  // With the same request settings, the browser reuses the picture that it has already loaded.
  image.crossOrigin = source.crossOrigin;
  image.referrerPolicy = source.referrerPolicy;
  if (source.naturalWidth) return createImage(source.currentSrc, image);
  // An image that is broken shows its text, and one that is still loading shows nothing.
  image.alt = source.complete ? source.alt : '';
  return image;
}

function createImage(url: string, image = new Image()): HTMLImageElement {
  image.decoding = 'sync';
  image.src = url;
  return image;
}

/** A video shows its poster until it has a frame, and has been played or moved. */
function copyVideo(video: HTMLVideoElement): Element {
  const hasFrame = video.readyState >= video.HAVE_CURRENT_DATA;
  const hasStarted = !video.paused || video.currentTime > 0 || video.played.length > 0;
  if (video.poster && !(hasFrame && hasStarted)) return createImage(video.poster);
  return copyPixels(video, video.videoWidth, video.videoHeight);
}

function copyPixels(source: CanvasImageSource, width: number, height: number): HTMLCanvasElement {
  const canvas = document.createElement('canvas');
  canvas.width = width;
  canvas.height = height;
  if (width && height) canvas.getContext('2d')?.drawImage(source, 0, 0);
  return canvas;
}
