import * as Vue from 'vue';
import { unsupportedVersion } from '../unsupported-version.js';

const OLDEST_VERSION = '3.2';

/**
 * Throws `unsupported-version` on a Vue that is too old for the helpers.
 *
 * The helpers import Vue as a namespace. A named import of something that the installed version
 * lacks, such as `Teleport` in Vue 2, would fail before this error could explain.
 */
export function assertSupportedVue(): void {
  const isTooOld = Vue.version.localeCompare(OLDEST_VERSION, 'en', { numeric: true }) < 0;
  if (isTooOld) throw unsupportedVersion('Vue', Vue.version, OLDEST_VERSION);
}
