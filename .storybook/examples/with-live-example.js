import { html } from 'lit';
import { useArgs } from 'storybook/preview-api';
import { completeSnippet } from './complete-snippet.js';
import './live-example.js';
import { Snippet } from './snippet.js';

/**
 * A decorator that plays the snippet which a story returns. It reads these from the story:
 *
 * - `parameters.frame` is `phone` by default. A `content` frame is as wide as the page and as tall
 *   as its content, and a `stage` frame is the same but narrow.
 * - `args.width` is the width of a phone's frame, in pixels.
 * - `parameters.openAt` is the URL at which the example's app opens, as if from a deep link.
 * - `parameters.state` names the args that follow the property of the same name on the story's tag.
 */
export function withLiveExample(story, { args, component, globals, name, parameters, viewMode }) {
  const [, updateArgs] = useArgs();
  const snippet = story();
  if (!(snippet instanceof Snippet)) return snippet;

  const { frame = 'phone', openAt, state = [] } = parameters;
  function followState({ detail: tag }) {
    if (tag.localName !== component || !state.length) return;
    updateArgs(Object.fromEntries(state.map((property) => [property, tag[property]])));
  }
  return html`<live-example
    data-frame=${frame}
    label="Example: ${name}"
    .width=${args.width}
    ?lazy=${viewMode === 'docs'}
    ?auto-height=${frame !== 'phone'}
    .code=${completeSnippet(snippet)}
    .openAt=${openAt}
    .globals=${globals}
    @examplechange=${followState}
  ></live-example>`;
}

/** Waits for a story's example to load, so that the Accessibility panel checks all of it. */
export const waitForExample = ({ canvasElement }) =>
  canvasElement.querySelector('live-example')?.settled;
