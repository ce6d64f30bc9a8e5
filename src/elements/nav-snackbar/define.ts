import { defineTag } from '../../support/define-tag.js';
import '../touch-ripple/define.js';
import { NavSnackbar } from './nav-snackbar.js';

defineTag('nav-snackbar', NavSnackbar);

export { NavSnackbar };
export type { SnackbarOptions, SnackbarResult } from './message.js';

declare global {
  interface HTMLElementTagNameMap {
    'nav-snackbar': NavSnackbar;
  }
}
