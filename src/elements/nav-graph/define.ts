import { defineTag } from '../../support/define-tag.js';
import { NavGraph } from './nav-graph.js';

defineTag('nav-graph', NavGraph);

export { NavGraph };

declare global {
  interface HTMLElementTagNameMap {
    'nav-graph': NavGraph;
  }
}
