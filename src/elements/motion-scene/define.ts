import { defineTag } from '../../support/define-tag.js';
import { MotionScene } from './motion-scene.js';

defineTag('motion-scene', MotionScene);

export { MotionScene };

declare global {
  interface HTMLElementTagNameMap {
    'motion-scene': MotionScene;
  }
}
