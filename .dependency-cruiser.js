/** Imports run one way: each folder of `src`, with what it may import. */
const MAY_IMPORT = {
  support: [],
  navigation: ['support'],
  history: ['support', 'navigation'],
  testing: ['support', 'navigation'],
  motion: ['support'],
  theme: ['support', 'motion/easing'],
  color: ['support', 'theme'],
  icons: ['support', 'motion'],
  gestures: ['support', 'motion'],
  screens: [
    'support',
    'navigation',
    'motion/screen-change/index.ts',
    'motion/screen-change/engine.ts',
    'motion/screen-change/coordinates.ts',
    'gestures',
  ],
  pages: ['support', 'navigation', 'screens'],
  elements: [
    'support',
    'navigation',
    'history',
    'motion',
    'theme',
    'color',
    'icons',
    'gestures',
    'screens',
    'pages',
  ],
  autoload: ['support', 'icons', 'screens', 'elements'],
  frameworks: ['support', 'navigation', 'motion', 'color', 'screens', 'elements'],
};

const oneWay = Object.entries(MAY_IMPORT).map(([folder, allowed]) => ({
  name: `${folder}-imports`,
  comment: `src/${folder} may import only: ${[folder, ...allowed].join(', ')}.`,
  severity: 'error',
  from: { path: `^src/${folder}/` },
  to: { path: '^src/', pathNot: `^src/(${[folder, ...allowed].join('|')})(/|$)` },
}));

export default {
  forbidden: [
    {
      name: 'no-circle',
      comment: 'These files import each other. Move what they share into a file of its own.',
      severity: 'error',
      from: {},
      to: { circular: true },
    },
    {
      name: 'no-unresolved-import',
      comment: 'An import that cannot be followed would hide a circle.',
      severity: 'error',
      from: {},
      to: { couldNotResolve: true, path: '^\\.' },
    },
    ...oneWay,
  ],
  options: {
    doNotFollow: { path: 'node_modules' },
    // Imports of types count too.
    tsPreCompilationDeps: true,
    tsConfig: { fileName: 'tsconfig.json' },
  },
};
