/** The side of the square grid that icons are drawn on. It is also their size in pixels. */
export const GRID_SIZE = 24;
export const STROKE_WIDTH = 2;

const HEART =
  'M12 20C7 15.7 3 12.5 3 8.6a4.6 4.6 0 0 1 9-1.35 4.6 4.6 0 0 1 9 1.35c0 3.9-4 7.1-9 11.4z';

/** The path data of each icon's centre lines, which are stroked with round ends and corners. */
export const BUILT_IN_ICONS: Record<string, string> = {
  add: 'M12 5v14M5 12h14',
  back: 'M19 12H5M11.5 5.5 5 12l6.5 6.5',
  check: 'M5 12.5 9.5 17 19 7.5',
  close: 'M6.5 6.5l11 11m0-11-11 11',
  delete: 'M5 6h14M10 4h4M6 6v13a1 1 0 0 0 1 1h10a1 1 0 0 0 1-1V6m-8 4v6m4-6v6',
  edit: 'M4 20v-3.5L16 4.5a1.4 1.4 0 0 1 2 0L19.5 6a1.4 1.4 0 0 1 0 2l-12 12zM14 7l3 3',
  favorite: HEART,
  'favorite-outline': HEART,
  filter: 'M4 7h16M7 12h10m-6 5h2',
  forward: 'M5 12h14M12.5 5.5 19 12l-6.5 6.5',
  home: 'M5 20V10l7-5.5 7 5.5v10h-4.5v-6h-5v6z',
  info: 'M3 12a9 9 0 0 0 18 0 9 9 0 0 0-18 0zm9 0v4m0-8.1V8',
  menu: 'M4 7h16M4 12h16M4 17h16',
  more: 'M11 6a1 1 0 0 0 2 0 1 1 0 0 0-2 0zm0 6a1 1 0 0 0 2 0 1 1 0 0 0-2 0zm0 6a1 1 0 0 0 2 0 1 1 0 0 0-2 0z',
  pause: 'M7 6h2v12H7zm8 0h2v12h-2z',
  person: 'M9 8a3 3 0 0 0 6 0 3 3 0 0 0-6 0zM5 19v-1c0-2 4-3.5 7-3.5s7 1.5 7 3.5v1z',
  photo:
    'M6 4h12a2 2 0 0 1 2 2v12a2 2 0 0 1-2 2H6a2 2 0 0 1-2-2V6a2 2 0 0 1 2-2zM4.5 18l5-5 3 3 3.5-4 4 4M9 8.4v.1',
  play: 'M9 6.5 17.5 12 9 17.5z',
  search: 'M4 10a6 6 0 0 0 12 0 6 6 0 0 0-12 0zm10.5 4.5L20 20',
  settings:
    'M9.8 5.7 10.2 3 13.8 3 14.2 5.7 16.4 6.9 18.9 6 20.7 9 18.6 10.7 18.6 13.3 20.7 15 18.9 18 16.4 17.1 14.2 18.3 13.8 21 10.2 21 9.8 18.3 7.6 17.1 5.1 18 3.3 15 5.4 13.3 5.4 10.7 3.3 9 5.1 6 7.6 6.9zM9.5 12a2.5 2.5 0 0 0 5 0 2.5 2.5 0 0 0-5 0z',
  share:
    'M15 5.5a2 2 0 0 0 4 0 2 2 0 0 0-4 0zM4 12a2 2 0 0 0 4 0 2 2 0 0 0-4 0zm11 6.5a2 2 0 0 0 4 0 2 2 0 0 0-4 0zm2-13L6 12m0 0 11 6.5',
  sort: 'M4 7h16M4 12h10M4 17h4',
  upload: 'M12 15V5M7.5 9.5 12 5l4.5 4.5M5 16v2a1 1 0 0 0 1 1h12a1 1 0 0 0 1-1v-2',
};

/** The icons that are filled as well as stroked. */
export const FILLED_ICONS = ['favorite', 'more', 'pause', 'play', 'share'];

/** The icons that point along the line of text, and so are mirrored in right-to-left text. */
export const MIRRORED_ICONS = ['back', 'forward', 'sort'];
