export type { ContainerTransformOptions } from '../container/options.js';
export { containerTransform } from '../effects/container-transform.js';
