import { defineTag } from '../../support/define-tag.js';
import { ContainerTransform } from './container-transform.js';

defineTag('container-transform', ContainerTransform);

export { ContainerTransform };

declare global {
  interface HTMLElementTagNameMap {
    'container-transform': ContainerTransform;
  }
}
