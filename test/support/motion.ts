import { expect } from '@open-wc/testing';
import { executeServerCommand } from '@web/test-runner-commands';
import { html, render } from 'lit';

export const isChromium = 'chrome' in window;

const mounted = [];

/** Renders markup in the viewport's top left corner, until `tidy()`. Returns `#root`, or the last element. */
export function mount(markup) {
  const holder = document.createElement('div');
  holder.style.cssText =
    'position: absolute; left: 0; top: 0; width: 400px; font: 16px/20px sans-serif';
  if (typeof markup === 'string') holder.innerHTML = markup;
  else render(html`${markup}`, holder);
  document.body.append(holder);
  mounted.push(holder);
  return holder.querySelector('#root') ?? holder.lastElementChild;
}

/** Cancels all animations, and removes what `mount()` rendered. */
export function tidy() {
  for (const animation of document.getAnimations()) animation.cancel();
  for (const holder of mounted.splice(0)) holder.remove();
  scrollTo(0, 0);
}

/** A column of rows, 200 by 40 each, with the letters as their ids. */
export const list = (letters = 'abc', style = '') =>
  mount(
    `<div id="root" style="width: 200px; ${style}">${[...letters].map((id) => row(id).outerHTML).join('')}</div>`,
  );

export function row(id) {
  const element = document.createElement('div');
  element.id = element.textContent = id;
  element.style.height = '40px';
  return element;
}

export const $ = (id) => document.getElementById(id);
export const box = (element) => element.getBoundingClientRect();
export const opacity = (element) => Number(getComputedStyle(element).opacity);
export const frame = () => new Promise(requestAnimationFrame);

/** Pauses a run at a fraction of its duration, and returns it. */
export function at(run, progress) {
  run.pause();
  run.seek(progress);
  return run;
}

/** Asserts the sides that `expected` names, to within `tolerance` pixels. `actual` may be an element. */
export function expectBox(actual, expected, tolerance = 1) {
  if (actual instanceof Element) actual = box(actual);
  for (const side of ['left', 'top', 'width', 'height']) {
    if (side in expected) expect(actual[side], side).to.be.closeTo(expected[side], tolerance);
  }
}

/** The timing of an element's animations, without those that only hold a value. */
export const timings = (element) =>
  element
    .getAnimations()
    .map((animation) => animation.effect.getTiming())
    .filter(({ duration }) => duration > 0);

/** Runs `act` as if the user had asked for less motion. */
export function withReducedMotion(act) {
  const original = window.matchMedia;
  window.matchMedia = (query) => original(/reduced-motion/.test(query) ? 'all' : query);
  try {
    return act();
  } finally {
    window.matchMedia = original;
  }
}

/** Runs `act` with one console method silenced, and returns what was passed to that method. */
export async function logged(level, act) {
  const original = console[level];
  const lines = [];
  console[level] = (line) => lines.push(line);
  try {
    await act();
  } finally {
    console[level] = original;
  }
  return lines;
}

/** Takes a screenshot of the viewport, and returns its `ImageData`. */
export async function takePicture() {
  await frame();
  await frame();
  const image = new Image();
  image.src = `data:image/png;base64,${await executeServerCommand('screenshot')}`;
  await image.decode();
  const context = new OffscreenCanvas(image.width, image.height).getContext('2d');
  context.drawImage(image, 0, 0);
  return context.getImageData(0, 0, image.width, image.height);
}

/** Takes a screenshot, and returns a function that gives its red, green and blue at a point. */
export async function pixels() {
  const { data, width } = await takePicture();
  return (x, y) => {
    const index = (Math.round(y * devicePixelRatio) * width + Math.round(x * devicePixelRatio)) * 4;
    return [...data.slice(index, index + 3)];
  };
}

/** Whether a screenshot shows a View Transition. Firefox's draws the page under it instead. */
export async function screenshotsShowViewTransitions() {
  const probe = mount('<div style="height: 20px; background: red"></div>');
  const transition = document.startViewTransition(() => (probe.style.background = 'blue'));
  await transition.ready;
  for (const animation of document.getAnimations())
    Object.assign(animation, { currentTime: 0 }).pause();
  const [red] = (await pixels())(10, 10);
  transition.skipTransition();
  tidy();
  return red > 200;
}

/** Asserts that each of red, green and blue is within `tolerance` of what is expected. */
export function expectColor(actual, expected, message = '', tolerance = 12) {
  const isClose = actual.every((value, index) => Math.abs(value - expected[index]) <= tolerance);
  expect(isClose, `${message} is ${actual}, not ${expected}`).to.be.true;
}

/** The URL of a picture of 300 by 100: three squares of green, yellow and cyan. */
export async function stripes() {
  const canvas = new OffscreenCanvas(300, 100);
  const context = canvas.getContext('2d');
  ['lime', 'yellow', 'cyan'].forEach((color, index) => {
    context.fillStyle = color;
    context.fillRect(index * 100, 0, 100, 100);
  });
  return URL.createObjectURL(await canvas.convertToBlob());
}
