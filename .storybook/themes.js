// Storybook's own chrome, in the colours of Segue's default theme.
import { create } from 'storybook/theming';

const shared = {
  brandTitle: 'Segue',
  brandUrl: './',
  brandTarget: '_self',
  fontBase: 'Roboto, system-ui, sans-serif',
  fontCode: 'ui-monospace, Menlo, Consolas, monospace',
  appBorderRadius: 12,
  inputBorderRadius: 8,
};

const theme = (base, { accent, surface, raised, line, text, muted }) =>
  create({
    ...shared,
    base,
    colorPrimary: accent,
    colorSecondary: accent,
    appBg: raised,
    appContentBg: surface,
    appPreviewBg: surface,
    appBorderColor: line,
    textColor: text,
    textMutedColor: muted,
    barBg: surface,
    barTextColor: muted,
    barHoverColor: accent,
    barSelectedColor: accent,
    inputBg: surface,
    inputBorder: line,
    inputTextColor: text,
  });

const light = theme('light', {
  accent: '#504dc0',
  surface: '#faf9ff',
  raised: '#f1f0fa',
  line: '#dcdbe8',
  text: '#1a1b22',
  muted: '#54556a',
});

const dark = theme('dark', {
  accent: '#a9adff',
  surface: '#121319',
  raised: '#1a1b22',
  line: '#34353f',
  text: '#e2e2ec',
  muted: '#b4b5c6',
});

export const prefersDark = matchMedia('(prefers-color-scheme: dark)');

/** The theme for the toolbar's scheme: `light`, `dark` or `system`. */
export const themeFor = (scheme) =>
  scheme === 'dark' || (scheme !== 'light' && prefersDark.matches) ? dark : light;
