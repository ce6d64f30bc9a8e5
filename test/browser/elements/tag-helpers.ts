import { expect } from '@open-wc/testing';
import { executeServerCommand, sendMouse } from '@web/test-runner-commands';

export const tick = () => new Promise((resolve) => setTimeout(resolve));
export const frame = () => new Promise(requestAnimationFrame);

export function centreOf(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return [Math.round(left + width / 2), Math.round(top + height / 2)];
}

export const click = (target) =>
  sendMouse({ type: 'click', position: Array.isArray(target) ? target : centreOf(target) });

/**
 * Collects logged errors. The returned function removes them and gives each as `code: message`.
 * A test fails if it leaves any behind.
 */
export function watchConsole() {
  const logged = [];
  const { error } = console;
  beforeEach(() => {
    console.error = (value) => logged.push(value);
  });
  afterEach(() => {
    console.error = error;
    expect(logged.splice(0).map(String)).to.eql([]);
  });
  return async () => {
    await tick();
    await tick();
    return logged.splice(0).map(({ code, message }) => `${code}: ${message}`);
  };
}

/** Takes a screenshot. Its `at(x, y)` gives the `[red, green, blue]` of a pixel. */
export async function screenshot() {
  await frame();
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const { width, height } = image;
  const context = new OffscreenCanvas(width, height).getContext('2d');
  context.drawImage(image, 0, 0);
  const { data } = context.getImageData(0, 0, width, height);
  const at = (x, y) => {
    const i = (Math.floor(y) * width + Math.floor(x)) * 4;
    return [data[i], data[i + 1], data[i + 2]];
  };
  /** Counts the pixels that differ from another screenshot's by more than `tolerance` in a channel. */
  const differences = (other, tolerance = 48) => {
    let count = 0;
    for (let i = 0; i < data.length; i += 4) {
      const gap = (channel) => Math.abs(data[i + channel] - other.data[i + channel]);
      if (Math.max(gap(0), gap(1), gap(2)) > tolerance) count++;
    }
    return count;
  };
  return { data, at, differences };
}

export function expectColor(actual, expected, tolerance = 6) {
  const isNear = actual.every((channel, i) => Math.abs(channel - expected[i]) <= tolerance);
  expect(isNear, `rgb(${actual}) should be rgb(${expected})`).to.be.true;
}

/** A repeatable source of random numbers from 0 to 1: the MINSTD generator of Park and Miller. */
export function seeded(seed) {
  const MULTIPLIER = 48271;
  const MODULUS = 2 ** 31 - 1;
  let state = seed;
  return () => {
    state = (state * MULTIPLIER) % MODULUS;
    return state / MODULUS;
  };
}

/** The markup of an element, shadow roots included, to compare before and after. */
export const deepMarkup = (element) =>
  [element, ...element.querySelectorAll('*')]
    .filter(({ shadowRoot }) => shadowRoot)
    .flatMap(({ shadowRoot }) => [...shadowRoot.children].map(deepMarkup))
    .reduce((all, inner) => all + inner, element.outerHTML.replace(/<!--.*?-->/g, ''));

/** The animations that scripts made, in the document and its shadow roots, except for ripples. */
export const scriptAnimations = (root = document) => [
  ...root.getAnimations().filter((animation) => animation.constructor === Animation),
  ...[...root.querySelectorAll('*')]
    .filter(({ shadowRoot, localName }) => shadowRoot && localName !== 'touch-ripple')
    .flatMap(({ shadowRoot }) => scriptAnimations(shadowRoot)),
];

export function pauseAt(run, progress) {
  run.pause();
  run.seek(progress);
  return run;
}

export function expectBox(actual, expected, name = 'box', slack = 1) {
  const box = actual instanceof Element ? actual.getBoundingClientRect() : actual;
  for (const side of ['left', 'top', 'width', 'height']) {
    expect(box[side], `${side} of ${name}`).to.be.closeTo(expected[side], slack);
  }
}

/** What an `inset()` clip leaves of an element, in the viewport, with its first corner's radius. */
export function clippedBox(element) {
  const { clipPath, width } = getComputedStyle(element);
  const box = element.getBoundingClientRect();
  const scale = box.width / (element.offsetWidth || parseFloat(width));
  const [sides, radii = [0]] = clipPath
    .slice('inset('.length)
    .split(' round ')
    .map((list) => list.split(' ').map((length) => parseFloat(length) * scale));
  const [top, right = top, bottom = top, left = right] = sides;
  return {
    left: box.left + left,
    top: box.top + top,
    width: box.width - left - right,
    height: box.height - top - bottom,
    radius: radii[0],
  };
}

/** Runs `act` as if the user had asked for less motion. Only Chromium can emulate the real thing. */
export async function withLessMotion(act) {
  const { matchMedia } = window;
  window.matchMedia = (query) => matchMedia(/reduced-motion/.test(query) ? 'all' : query);
  try {
    await act();
  } finally {
    window.matchMedia = matchMedia;
  }
}

/** Records an element's toggle events as `type old>new`. */
export function toggleEvents(element) {
  const events = [];
  const record = ({ type, oldState, newState }) => events.push(`${type} ${oldState}>${newState}`);
  for (const type of ['beforetoggle', 'toggle']) element.addEventListener(type, record);
  return events;
}

/**
 * Toggles a tag 50 times, each time in a way and at a moment that the seed picks. `measure` rereversals
 * numbers that must not jump when a run is reversed.
 */
export async function toggleAtRandom(tag, seed, measure) {
  const random = seeded(seed);
  const ways = [
    () => void tag.toggle(),
    () => (tag.open = !tag.open),
    () => tag.toggleAttribute('open'),
  ];
  const waits = [() => {}, tick, frame, () => tag.run?.finish(), () => tag.run?.cancel()];
  let reversals = 0;
  for (let i = 0; i < 50; i++) {
    const moment = random();
    const isPaused = tag.run?.progress < 1 && random() < 0.6;
    if (isPaused) pauseAt(tag.run, 0.02 + 0.96 * moment);
    const before = isPaused && measure();
    ways[Math.floor(random() * ways.length)]();
    if (isPaused) {
      await tag.updateComplete;
      measure().forEach((value, at) => expect(value, `toggle ${i}`).to.be.closeTo(before[at], 1));
      reversals++;
    }
    const wait = Math.floor(random() * waits.length);
    await waits[wait]();
    if (wait) await tag.updateComplete;
    else tag.performUpdate();
  }
  expect(reversals).to.be.above(5);
  await tag.toggle(tag.open);
}
