// The blank page into which an example's code is written.
import axeUrl from 'axe-core/axe.min.js?url';
import { tags } from 'virtual:api';
import baseUrl from '../../themes/base.css?url';
import flavorsUrl from '../../themes/flavors.css?url';

const ENTRY_POINTS = ['motion', 'color', ...tags.map(({ tagName }) => `${tagName}.js`)];

// The import map does the job of the reader's bundler. The page links to the theme, so importing
// the theme has nothing left to do.
const imports = {
  ...Object.fromEntries(ENTRY_POINTS.map((path) => [`segue-elements/${path}`, './segue.js'])),
  'segue-elements/themes/base.css': 'data:text/javascript,',
};

/**
 * The HTML of a page that plays `code`. The Accessibility panel can only check a frame that has axe
 * in it, so pass `withAxe` where that panel is shown.
 */
export const examplePage = (code, { withAxe }) => `<!doctype html>
<html lang="en">
  <title>Example</title>
  <script type="importmap">${JSON.stringify({ imports })}</script>
  ${withAxe ? `<script async src="${axeUrl}"></script>` : ''}
  <link rel="stylesheet" href="${baseUrl}" />
  <link rel="stylesheet" href="${flavorsUrl}" />
  <body>${code}</body>
</html>`;
