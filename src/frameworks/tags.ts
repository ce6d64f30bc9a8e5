// Generated from the manifest by scripts/write-tag-types.js. Do not edit.
import type { ContainerTransform } from '../elements/container-transform/define.js';
import type { FabMorph } from '../elements/fab-morph/define.js';
import type { MotionScene } from '../elements/motion-scene/define.js';
import type { NavAction } from '../elements/nav-action/define.js';
import type { NavAppBar } from '../elements/nav-app-bar/define.js';
import type { NavBar } from '../elements/nav-bar/define.js';
import type { NavDestination } from '../elements/nav-destination/define.js';
import type { NavGraph } from '../elements/nav-graph/define.js';
import type { NavHost } from '../elements/nav-host/define.js';
import type { NavPage } from '../elements/nav-page/define.js';
import type { NavPager } from '../elements/nav-pager/define.js';
import type { NavSearch } from '../elements/nav-search/define.js';
import type { NavSnackbar } from '../elements/nav-snackbar/define.js';
import type { PaletteScope } from '../elements/palette-scope/define.js';
import type { PullRefresh } from '../elements/pull-refresh/define.js';
import type { RevealPanel } from '../elements/reveal-panel/define.js';
import type { TintedIcon } from '../elements/tinted-icon/define.js';
import type { TouchRipple } from '../elements/touch-ripple/define.js';

/** Each tag's class, writable properties, attributes that are spelt otherwise, and events. */
export interface Tags {
  'container-transform': {
    element: ContainerTransform;
    properties: Pick<
      ContainerTransform,
      | 'route'
      | 'label'
      | 'from'
      | 'to'
      | 'duration'
      | 'easing'
      | 'path'
      | 'direction'
      | 'fadeMode'
      | 'fitMode'
      | 'thresholds'
      | 'scrimColor'
      | 'containerColor'
      | 'startContainerColor'
      | 'endContainerColor'
      | 'startShape'
      | 'endShape'
      | 'startElevation'
      | 'endElevation'
      | 'holdAtEnd'
      | 'debug'
      | 'closeOnBack'
      | 'open'
    >;
    attributes: {
      'fade-mode': ContainerTransform['fadeMode'];
      'fit-mode': ContainerTransform['fitMode'];
      'scrim-color': ContainerTransform['scrimColor'];
      'container-color': ContainerTransform['containerColor'];
      'start-container-color': ContainerTransform['startContainerColor'];
      'end-container-color': ContainerTransform['endContainerColor'];
      'start-shape': ContainerTransform['startShape'];
      'end-shape': ContainerTransform['endShape'];
      'start-elevation': ContainerTransform['startElevation'];
      'end-elevation': ContainerTransform['endElevation'];
      'hold-at-end': ContainerTransform['holdAtEnd'];
      'close-on-back': ContainerTransform['closeOnBack'];
    };
    events: {
      beforetoggle: HTMLElementEventMap['beforetoggle'];
      toggle: HTMLElementEventMap['toggle'];
    };
  };
  'fab-morph': {
    element: FabMorph;
    properties: Pick<
      FabMorph,
      | 'from'
      | 'to'
      | 'active'
      | 'label'
      | 'extended'
      | 'size'
      | 'variant'
      | 'disabled'
      | 'for'
      | 'forElement'
      | 'route'
      | 'menu'
      | 'closeOnBack'
    >;
    attributes: {
      'close-on-back': FabMorph['closeOnBack'];
    };
    events: {
      change: HTMLElementEventMap['change'];
    };
  };
  'motion-scene': {
    element: MotionScene;
    properties: Pick<MotionScene, 'effect' | 'direction' | 'scene' | 'contentKey'>;
    attributes: {
      'content-key': MotionScene['contentKey'];
    };
    events: unknown;
  };
  'nav-action': {
    element: NavAction;
    properties: Pick<
      NavAction,
      'icon' | 'label' | 'route' | 'disabled' | 'pressed' | 'show' | 'place'
    >;
    attributes: unknown;
    events: {
      click: HTMLElementEventMap['click'];
    };
  };
  'nav-app-bar': {
    element: NavAppBar;
    properties: Pick<NavAppBar, 'for' | 'forElement' | 'upLabel' | 'moreLabel'>;
    attributes: {
      'up-label': NavAppBar['upLabel'];
      'more-label': NavAppBar['moreLabel'];
    };
    events: unknown;
  };
  'nav-bar': {
    element: NavBar;
    properties: Pick<NavBar, 'for' | 'forElement' | 'layout' | 'label' | 'badgeLabel'>;
    attributes: {
      'badge-label': NavBar['badgeLabel'];
    };
    events: unknown;
  };
  'nav-destination': {
    element: NavDestination;
    properties: Pick<
      NavDestination,
      | 'route'
      | 'args'
      | 'label'
      | 'subtitle'
      | 'parent'
      | 'deepLinks'
      | 'presentation'
      | 'transition'
      | 'appBar'
      | 'navBar'
      | 'hideOnScroll'
      | 'src'
      | 'fetch'
      | 'component'
      | 'snapPoints'
      | 'handleLabel'
      | 'swipeDismiss'
      | 'initial'
      | 'guard'
      | 'meta'
      | 'load'
      | 'mount'
    >;
    attributes: {
      'deep-links': NavDestination['deepLinks'];
      'app-bar': NavDestination['appBar'];
      'nav-bar': NavDestination['navBar'];
      'hide-on-scroll': NavDestination['hideOnScroll'];
      'snap-points': NavDestination['snapPoints'];
      'handle-label': NavDestination['handleLabel'];
      'swipe-dismiss': NavDestination['swipeDismiss'];
    };
    events: {
      naventer: HTMLElementEventMap['naventer'];
      navleave: HTMLElementEventMap['navleave'];
      navdispose: HTMLElementEventMap['navdispose'];
    };
  };
  'nav-graph': {
    element: NavGraph;
    properties: Pick<NavGraph, 'route' | 'start' | 'tab' | 'label' | 'icon' | 'badge' | 'guard'>;
    attributes: unknown;
    events: unknown;
  };
  'nav-host': {
    element: NavHost;
    properties: Pick<
      NavHost,
      | 'history'
      | 'base'
      | 'start'
      | 'transition'
      | 'player'
      | 'swipeBack'
      | 'progress'
      | 'progressLabel'
      | 'preload'
      | 'persist'
      | 'keep'
      | 'resolveTransition'
    >;
    attributes: {
      'swipe-back': NavHost['swipeBack'];
      'progress-label': NavHost['progressLabel'];
    };
    events: {
      beforenavigate: HTMLElementEventMap['beforenavigate'];
      beforefetch: HTMLElementEventMap['beforefetch'];
      navchange: HTMLElementEventMap['navchange'];
      naverror: HTMLElementEventMap['naverror'];
    };
  };
  'nav-page': {
    element: NavPage;
    properties: Pick<NavPage, 'label' | 'parent'>;
    attributes: unknown;
    events: {
      navrender: HTMLElementEventMap['navrender'];
    };
  };
  'nav-pager': {
    element: NavPager;
    properties: Pick<NavPager, 'arg' | 'label' | 'value'>;
    attributes: unknown;
    events: {
      change: HTMLElementEventMap['change'];
    };
  };
  'nav-search': {
    element: NavSearch;
    properties: Pick<NavSearch, 'arg' | 'label' | 'placeholder' | 'clearLabel' | 'value'>;
    attributes: {
      'clear-label': NavSearch['clearLabel'];
    };
    events: {
      input: HTMLElementEventMap['input'];
      search: HTMLElementEventMap['search'];
    };
  };
  'nav-snackbar': {
    element: NavSnackbar;
    properties: Pick<NavSnackbar, 'closeLabel'>;
    attributes: {
      'close-label': NavSnackbar['closeLabel'];
    };
    events: unknown;
  };
  'palette-scope': {
    element: PaletteScope;
    properties: Pick<
      PaletteScope,
      'src' | 'for' | 'forElement' | 'scheme' | 'algorithm' | 'themeColor' | 'tintBars'
    >;
    attributes: {
      'theme-color': PaletteScope['themeColor'];
      'tint-bars': PaletteScope['tintBars'];
    };
    events: {
      palettechange: HTMLElementEventMap['palettechange'];
      paletteerror: HTMLElementEventMap['paletteerror'];
    };
  };
  'pull-refresh': {
    element: PullRefresh;
    properties: Pick<PullRefresh, 'disabled' | 'label' | 'doneLabel' | 'errorLabel'>;
    attributes: {
      'done-label': PullRefresh['doneLabel'];
      'error-label': PullRefresh['errorLabel'];
    };
    events: {
      refresh: HTMLElementEventMap['refresh'];
    };
  };
  'reveal-panel': {
    element: RevealPanel;
    properties: Pick<
      RevealPanel,
      | 'origin'
      | 'originElement'
      | 'showDuration'
      | 'hideDuration'
      | 'easing'
      | 'closeOnBack'
      | 'open'
    >;
    attributes: {
      'show-duration': RevealPanel['showDuration'];
      'hide-duration': RevealPanel['hideDuration'];
      'close-on-back': RevealPanel['closeOnBack'];
    };
    events: {
      beforetoggle: HTMLElementEventMap['beforetoggle'];
      toggle: HTMLElementEventMap['toggle'];
    };
  };
  'tinted-icon': {
    element: TintedIcon;
    properties: Pick<TintedIcon, 'src' | 'label'>;
    attributes: unknown;
    events: unknown;
  };
  'touch-ripple': {
    element: TouchRipple;
    properties: Pick<TouchRipple, 'for' | 'forElement'>;
    attributes: unknown;
    events: unknown;
  };
}

/** The props that a `Destination` sets as properties of its `<nav-destination>`. */
export const TAG_PROPERTIES = [
  'route',
  'args',
  'label',
  'subtitle',
  'parent',
  'deepLinks',
  'presentation',
  'transition',
  'appBar',
  'navBar',
  'hideOnScroll',
  'src',
  'snapPoints',
  'handleLabel',
  'swipeDismiss',
  'guard',
  'meta',
  'load',
] as const;

/** Those of them that are booleans. */
export const BOOLEAN_PROPERTIES: readonly string[] = ['swipeDismiss'];
