import { html, LitElement, nothing, svg, unsafeCSS } from 'lit';
import { live } from 'lit/directives/live.js';
import '../../src/elements/nav-host/define.js';
import { prefersReducedMotion } from '../../src/support/environment.js';
import styles from './motion-lab.css?inline';
import { survey } from './survey.js';

const PLAY = 'M8 5v14l11-7z';
const PAUSE = 'M7 5h4v14H7zm6 0h4v14h-4z';
/** The stage's proportions, which the drawing over it shares. */
const [WIDTH, HEIGHT] = [400, 300];

const percent = (share) => `${share * 100}%`;

function drawPath({ points }) {
  const drawn = points.map(({ x, y }) => [x * WIDTH, y * HEIGHT]);
  return svg`<polyline class="halo" points=${drawn.join(' ')} />
    <polyline points=${drawn.join(' ')} />
    ${drawn.map(([x, y], step) => svg`<circle cx=${x} cy=${y} r=${step ? 1.8 : 4} />`)}`;
}

/** Holds one run still, so that it can be scrubbed, and draws its paths and its timing. */
class MotionLab extends LitElement {
  static styles = unsafeCSS(styles);
  static properties = {
    /** Fills the stage and gives a paused run: one of `trials.ts`. */
    trial: { attribute: false },
    /** `{ name, effect, backward }`, for the trial. */
    settings: { attribute: false },
    names: { attribute: false },
    slowness: { attribute: false },
    plot: { state: true },
    progress: { state: true },
    isPlaying: { state: true },
  };

  #run;
  #frame;
  #setUps = Promise.resolve();
  #width;
  #resizes = new ResizeObserver(([{ contentRect }]) => {
    // A run's keyframes are in pixels, so a stage of another size needs a new run.
    if (this.#width && this.#width !== contentRect.width) this.#setUp();
    this.#width = contentRect.width;
  });
  /** Whether to play the next run, because the reader has just chosen it. */
  #playsNext = false;
  #shareInView = 0;
  #intersections = new IntersectionObserver(
    (entries) => {
      // Segue does not animate what is out of view, so the run is made again as more comes into view.
      const share = entries.at(-1).intersectionRatio;
      if (share > this.#shareInView && !this.isPlaying) this.#setUp();
      this.#shareInView = share;
    },
    { threshold: [0, 0.5, 0.95] },
  );

  constructor() {
    super();
    Object.assign(this, { plot: { duration: 0, rows: [] }, progress: 0.25, slowness: 1 });
  }

  /** Resolves once the latest settings are plotted. */
  get settled() {
    return this.updateComplete.then(() => this.#setUps).then(() => this.updateComplete);
  }

  get #view() {
    return this.renderRoot.querySelector('.view');
  }

  connectedCallback() {
    super.connectedCallback();
    this.#resizes.observe(this);
    this.updateComplete.then(() => this.#intersections.observe(this.#view));
  }

  disconnectedCallback() {
    super.disconnectedCallback();
    this.#resizes.disconnect();
    this.#intersections.disconnect();
    this.#pause();
    this.#run?.cancel();
  }

  updated(changed) {
    if (!changed.has('settings')) return;
    this.#setUp();
    const chip = this.renderRoot.querySelector('.names label:has(:checked)');
    chip?.parentElement.scrollTo({
      left: chip.offsetLeft - (this.offsetWidth - chip.offsetWidth) / 2,
    });
  }

  #setUp() {
    const { settings } = this;
    this.#setUps = this.#setUps.then(async () => {
      if (settings !== this.settings || !this.isConnected) return;
      const stage = this.renderRoot.querySelector('.stage');
      this.#pause();
      this.#run?.cancel();
      this.#run = await this.trial(stage, settings).catch(reportError);
      this.plot = survey(this.#run, stage);
      this.#seek(this.#playsNext ? 0 : this.progress);
      if (this.#playsNext && this.plot.duration) this.#play();
      this.#playsNext = false;
    });
  }

  #seek(progress) {
    this.progress = progress;
    this.#run?.seek(progress);
  }

  // Playing seeks the paused run on each frame. A run that really finished could not be scrubbed
  // again.
  #play() {
    const from = this.progress < 1 ? this.progress : 0;
    const start = performance.now();
    const step = () => {
      const gone = (performance.now() - start) / (this.plot.duration * this.slowness);
      this.#seek(Math.min(from + gone, 1));
      if (this.progress < 1) this.#frame = requestAnimationFrame(step);
      else this.#pause();
    };
    this.isPlaying = true;
    step();
  }

  #pause() {
    cancelAnimationFrame(this.#frame);
    this.isPlaying = false;
  }

  #scrub({ target }) {
    this.#pause();
    this.#seek(target.valueAsNumber);
  }

  #choose(detail) {
    this.#view.scrollIntoView({ block: 'nearest' });
    this.#playsNext = !prefersReducedMotion();
    this.dispatchEvent(new CustomEvent('choose', { detail }));
  }

  #renderRow({ name, spans }) {
    const { duration } = this.plot;
    const bar = ({ start, length, role, properties }) =>
      html`<span
        class="bar ${role}"
        style="left: ${percent(start / duration)}; width: ${percent(length / duration)}"
        title="From ${Math.round(start)} ms, for ${Math.round(length)} ms"
        >${properties.join(', ')}</span
      >`;
    return html`<li><span>${name}</span><span class="lane">${spans.map(bar)}</span></li>`;
  }

  render() {
    const { duration, rows } = this.plot;
    const time = `${Math.round(this.progress * duration)} of ${Math.round(duration)} ms`;
    return html`
      <div class="names" role="radiogroup" aria-label="What to play">
        ${this.names.map(
          (name) =>
            html`<label>
              <input
                type="radio"
                name="name"
                value=${name}
                .checked=${live(name === this.settings.name)}
                @change=${() => this.#choose({ name })}
              />${name}
            </label>`,
        )}
      </div>
      <div class="view">
        <div class="stage" inert></div>
        <svg viewBox="0 0 ${WIDTH} ${HEIGHT}" role="img" aria-label="The path of each element">
          ${rows.map(drawPath)}
        </svg>
      </div>
      <div class="timing" dir="ltr">
        <div class="transport">
          <button
            aria-label=${this.isPlaying ? 'Pause' : 'Play'}
            ?disabled=${!duration}
            @click=${() => (this.isPlaying ? this.#pause() : this.#play())}
          >
            <svg viewBox="0 0 24 24"><path d=${this.isPlaying ? PAUSE : PLAY} /></svg>
          </button>
          <input
            type="range"
            max="1"
            step="0.005"
            aria-label="Time"
            aria-valuetext=${time}
            ?disabled=${!duration}
            .valueAsNumber=${live(this.progress)}
            @input=${this.#scrub}
          />
        </div>
        <ol aria-label="When each element moves" style="--progress: ${this.progress}">
          ${rows.map((row) => this.#renderRow(row))}
        </ol>
        ${duration ? nothing : html`<p>Nothing moves.</p>`}
        <p class="status">
          <label>
            <input
              type="checkbox"
              .checked=${live(this.settings.backward)}
              @change=${({ target }) => this.#choose({ backward: target.checked })}
            />
            Going back
          </label>
          <span>${time}</span>
        </p>
      </div>
    `;
  }
}

if (!customElements.get('motion-lab')) customElements.define('motion-lab', MotionLab);
