import { executeServerCommand } from '@web/test-runner-commands';
import { frames, loadImage, pixelsOf } from './helpers.js';

/** Takes a screenshot, and gives the colour at a point of an element, in fractions of its box. */
export async function screenshot() {
  await frames(2);
  const png = await executeServerCommand('screenshot');
  const { data, width } = pixelsOf(await loadImage(`data:image/png;base64,${png}`));
  return (element, x = 0.5, y = 0.5) => {
    const box = element.getBoundingClientRect();
    const [column, row] = [box.left + x * box.width, box.top + y * box.height].map((value) =>
      Math.floor(value * devicePixelRatio),
    );
    const at = (row * width + column) * 4;
    return [...data.subarray(at, at + 3)];
  };
}
