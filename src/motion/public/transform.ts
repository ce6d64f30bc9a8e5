export type { ContainerTransformOptions } from '../container-transform/options.js';
export { containerTransform } from '../container-transform/container-transform.js';
