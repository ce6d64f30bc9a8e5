import { ReactiveElement } from 'lit';
import { watchLinks } from '../links.js';
import { applyTheme } from '../toolbar.js';
import { attributeChanges } from './attribute-changes.js';
import { examplePage } from './example-page.js';

/** An example that is at least this wide is scaled down to fit, so that it keeps its wide layout. */
const WIDE_PX = 600;

/**
 * Plays an example's code in an `<iframe>`. The code has a page to itself, as it will have when it
 * is pasted, so its styles and scripts reach no other example, and a modal dialog stays in the frame.
 *
 * @fires examplechange - A tag in the example has fired `change` or `toggle`. `detail` is that tag.
 */
class LiveExample extends ReactiveElement {
  static properties = {
    /** The HTML to play. */
    code: {},
    /** The URL at which the example's host opens. It is read when a page is loaded. */
    openAt: { attribute: false },
    /** The width of the example's window, in pixels, if it has one of its own. */
    width: { attribute: false },
    /** The values of the toolbar. */
    globals: { attribute: false },
    /** The name of the frame, for screen readers. */
    label: {},
    /** Whether the example is one of several on a docs page, and loads only when it is near view. */
    lazy: { type: Boolean },
    /** Whether the frame takes the height of its content. */
    autoHeight: { type: Boolean, attribute: 'auto-height' },
  };

  #frame;
  #loaded;
  #playingCode;
  /** The elements that the code declares, in their original order. */
  #elements = [];
  #isNearView = false;
  #viewObserver = new IntersectionObserver(
    (entries) => {
      this.#isNearView ||= entries.some(({ isIntersecting }) => isIntersecting);
      this.requestUpdate();
    },
    { root: document, rootMargin: '50%' },
  );

  #sizeObserver = new ResizeObserver(() => this.#fit());

  /** Resolves when the page of the current code has loaded. */
  get settled() {
    return this.updateComplete.then(() => this.#loaded);
  }

  createRenderRoot() {
    return this;
  }

  connectedCallback() {
    super.connectedCallback();
    this.#viewObserver.observe(this);
    this.#sizeObserver.observe(this);
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#viewObserver.disconnect();
    this.#sizeObserver.disconnect();
    // A frame loses its page when it leaves the document.
    this.#frame?.remove();
    this.#playingCode = undefined;
  }

  updated() {
    this.#fit();
    if (!this.isConnected || (this.lazy && !this.#isNearView)) return;
    if (this.code !== this.#playingCode) {
      // Changing attributes in place lets a tag animate to the state that a control asks for.
      const changes = this.#playingCode && attributeChanges(this.#playingCode, this.code);
      if (changes) this.#setAttributes(changes);
      else this.#load();
      this.#playingCode = this.code;
    }
    this.#applyGlobals();
  }

  #fit() {
    const { style, width } = this;
    style.setProperty('--width', width ? `${width}px` : null);
    style.setProperty('--scale', width >= WIDE_PX ? this.clientWidth / width || 1 : 1);
  }

  #load() {
    const frame = Object.assign(document.createElement('iframe'), { title: this.label });
    this.#frame = frame;
    this.replaceChildren(frame);

    // Unlike `srcdoc`, this gives the page a real URL, against which its links resolve.
    const { contentDocument: page, contentWindow: view } = frame;
    page.open();
    this.#loaded = new Promise((resolve) => {
      view.addEventListener('load', resolve);
      // A frame that is removed first never loads.
      view.addEventListener('pagehide', resolve);
    });
    page.write(examplePage(this.code, { withAxe: !this.lazy }));
    page.close();
    this.#elements = [...page.body.querySelectorAll('*')];

    this.#keepOutOfHistory(page);
    watchLinks(view);
    const report = ({ target }) =>
      this.dispatchEvent(new CustomEvent('examplechange', { detail: target }));
    for (const type of ['change', 'toggle']) page.addEventListener(type, report, { capture: true });
    if (this.autoHeight) this.#followHeightOf(page.documentElement, view);
  }

  /** A frame shares the browser's history, where an example would take over the Back button. */
  #keepOutOfHistory(page) {
    // An example may keep its host in a template, and add it later.
    const roots = [page, page.querySelector('template')?.content];
    const host = roots.map((root) => root?.querySelector('nav-host')).find(Boolean);
    host?.setAttribute('history', 'memory');
    if (!this.openAt) return;

    // A host in memory has no address to open, so it gets a `start`. If that stayed, the app's first
    // screen would have an Up button.
    host.setAttribute('start', this.openAt);
    this.#loaded = this.#loaded.then(() => host.settled).then(() => host.removeAttribute('start'));
  }

  #followHeightOf(root, view) {
    const resize = () => {
      this.style.height = `${Math.ceil(root.getBoundingClientRect().height)}px`;
    };
    new view.ResizeObserver(() => requestAnimationFrame(resize)).observe(root);
  }

  #setAttributes(changes) {
    for (const { index, name, value } of changes) {
      if (value === null) this.#elements[index].removeAttribute(name);
      else this.#elements[index].setAttribute(name, value);
    }
  }

  #applyGlobals() {
    const root = this.#frame.contentDocument.documentElement;
    applyTheme(root, this.globals);
    root.dir = this.globals.direction;
    for (const host of root.querySelectorAll('nav-host')) {
      host.setAttribute('player', this.globals.player);
    }
  }
}

customElements.define('live-example', LiveExample);
