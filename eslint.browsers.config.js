// Checks the source and the themes against the oldest browsers in package.json's `browserslist`.
// The data is that of `web-features`, which is computed from MDN's compatibility data.
import { readFileSync } from 'node:fs';
import css from '@eslint/css';
import { defineConfig } from 'eslint/config';
import baseline from 'eslint-plugin-baseline-js';
import ts from 'typescript-eslint';
import { features } from 'web-features';
import { cssTemplates } from './scripts/css-templates.js';

/** Both plugins flag what came after a Baseline year. All that 2022 had, our browsers have. */
const BASELINE_YEAR = 2022;

/** The newer APIs that the source detects before it uses them, each with the files that may. */
const DETECTED_APIS = {
  color: ['registered-custom-properties', 'webcodecs'],
  'elements/internal': ['popover', 'state'],
  // `dom` is for `currentCSSZoom`.
  'elements/nav-app-bar/menu': ['dom'],
  'elements/internal/bars': ['scroll-driven-animations'],
  'elements/nav-app-bar/popover.ts': ['popover'],
  'elements/nav-host/progress/host-progress.ts': ['popover'],
  'elements/nav-snackbar/top-layer.ts': ['popover'],
  'elements/nav-pager/indicator.ts': ['scroll-driven-animations'],
  'elements/palette-scope': ['registered-custom-properties'],
  'history/browser': ['navigation'],
  'motion/dom': ['dom', 'popover'],
  'motion/players': ['view-transitions', 'view-transitions-element-scoped'],
  'motion/screen-change': ['view-transitions'],
  'pages/page-screen.ts': ['move-before'],
  'pages/response/page.ts': ['html-setters'],
  'screens/focus/close-modals.ts': ['fullscreen'],
  'screens/overlays/overlay-frame.ts': ['popover'],
  'support/composed-tree.ts': ['check-visibility'],
  'support/lazy-feature.ts': ['requestidlecallback'],
};

/** The newer CSS that has a fallback, or that a browser can drop without harm. */
const OPTIONAL_CSS = {
  atRules: ['property', 'starting-style'],
  properties: [
    'accent-color',
    'anchor-name',
    'content-visibility',
    'forced-color-adjust',
    'overscroll-behavior',
    'overscroll-behavior-y',
    'position-anchor',
    'position-area',
    'position-try-fallbacks',
    'scrollbar-width',
  ],
  mediaConditions: ['scripting'],
  values: { float: ['inline-start'], 'position-area': ['block-end', 'span-inline-start'] },
  selectors: ['dir', 'host-context', 'popover-open', 'state'],
};

/** Features that the data marks as late or partial, for gaps that do not concern what Segue uses. */
const HARMLESS_APIS = [
  'autonomous-custom-elements',
  'canvas-2d-willreadfrequently',
  'keyboard-events',
  'media-source',
  'touch-events',
];

/** The properties that one of the browsers knows only with `-webkit-` in front. */
const PREFIXED_PROPERTIES = [
  'backdrop-filter',
  'box-decoration-break',
  'mask',
  'mask-image',
  'print-color-adjust',
  'text-size-adjust',
  'user-select',
];

const { browserslist } = JSON.parse(readFileSync(new URL('package.json', import.meta.url), 'utf8'));
const oldestVersions = browserslist.map((query) =>
  query.replace('ios_saf', 'safari_ios').split(' >= '),
);

const isAtMost = (version, limit) =>
  !!version && version.replace('≤', '').localeCompare(limit, 'en', { numeric: true }) <= 0;

/** Whether every oldest browser has a feature that is too recent for the Baseline year. */
const cameInTime = ({ baseline_low_date: date, support } = {}) =>
  parseInt(date) > BASELINE_YEAR &&
  oldestVersions.every(([browser, version]) => isAtMost(support[browser], version));

const recentApis = Object.keys(features).filter((id) => cameInTime(features[id].status));

/** MDN's keys for the same, such as `css.properties.container-type`. */
const recentKeys = Object.values(features)
  .flatMap(({ status }) => Object.entries(status?.by_compat_key ?? {}))
  .filter(([, status]) => cameInTime(status))
  .map(([key]) => key);

const recentCss = (pattern) => recentKeys.flatMap((key) => pattern.exec(key)?.[1] ?? []);

const checkApis = (detected) => ({
  'baseline/use-baseline': [
    'error',
    {
      available: BASELINE_YEAR,
      includeWebApis: { preset: 'type-aware' },
      includeJsBuiltins: { preset: 'type-aware' },
      ignoreFeatures: [...recentApis, ...HARMLESS_APIS, ...detected],
    },
  ],
});

const requirePrefix = (name) => ({
  selector: `Block:not(:has(> [property='-webkit-${name}'])) > Declaration[property='${name}']`,
  message: `Write -webkit-${name} beside ${name}.`,
});

/** The CSS plugin has no data for this function. */
const guardLinearEasing = {
  selector: "Function[name='linear']:not(Atrule[name='supports'] *)",
  message: 'Put linear() in an @supports rule. Safari has it from 17.2.',
};

export default defineConfig(
  {
    files: ['src/**/*.ts'],
    languageOptions: { parser: ts.parser, parserOptions: { projectService: true } },
    plugins: { baseline },
    processor: cssTemplates,
    rules: checkApis([]),
  },
  Object.entries(DETECTED_APIS).map(([path, ids]) => ({
    files: [path.endsWith('.ts') ? `src/${path}` : `src/${path}/**/*.ts`],
    rules: checkApis(ids),
  })),
  {
    files: ['**/*.css'],
    // This theme is made of View Transitions, and does nothing in a browser without them.
    ignores: ['themes/view-transitions.css'],
    language: 'css/css',
    languageOptions: { tolerant: true },
    plugins: { css },
    rules: {
      'css/use-baseline': [
        'error',
        {
          available: BASELINE_YEAR,
          allowAtRules: OPTIONAL_CSS.atRules,
          allowFunctions: recentCss(/^css\.types\.color\.([a-z-]+)$/),
          allowMediaConditions: OPTIONAL_CSS.mediaConditions,
          allowProperties: [
            ...recentCss(/^css\.properties\.([a-z-]+)$/),
            ...OPTIONAL_CSS.properties,
            ...PREFIXED_PROPERTIES,
          ],
          allowPropertyValues: OPTIONAL_CSS.values,
          allowSelectors: [...recentCss(/^css\.selectors\.([a-z-]+)$/), ...OPTIONAL_CSS.selectors],
          allowUnits: ['cqw'],
        },
      ],
      'no-restricted-syntax': [
        'error',
        guardLinearEasing,
        ...PREFIXED_PROPERTIES.map(requirePrefix),
      ],
    },
  },
);
