import { roleVariable } from '../../../color/variables/blend-roles.js';
import type { VariableSheet } from '../../../color/variables/variable-sheet.js';
import type { Entry } from '../../../navigation/types/index.js';
import { entryOf } from '../../../screens/content/context.js';
import { hostsAround, nearestHost, type HostView } from '../../../screens/hosts.js';
import type { Declarations } from '../../../theme/css-text.js';
import { colorRoles } from '../../../theme/roles.js';
import { openerColors } from '../opener-colors.js';
import { ColorWatcher } from './color-watcher.js';

/** What tinting needs of a `<palette-scope>`. */
export interface TintingScope {
  readonly element: HTMLElement & { readonly themeColor: boolean };
  /** The sheet that holds the scope's colours, once it has had any. */
  getSheet(): VariableSheet | undefined;
  /** Whether the scope has been on screen for a frame. */
  hasRendered(): boolean;
  /** Shows these variables until the scope's own image has been read. */
  borrow(colors: Declarations | undefined, isInstant: boolean): void;
}

/** A scope's colours, as they are once it has finished easing to them. */
export interface Tint {
  /** The CSS of each role. It still holds both the light colour and the dark one. */
  readonly roles: Declarations;
  readonly colorScheme: string;
  /** The colour for the browser's own bars. */
  readonly themeColor: string;
  /** Why it is not the scope's previous tint. A palette eases in, and a theme changes at once. */
  readonly cause: 'palette' | 'theme';
}

const THEME_COLOR =
  'var(--palette-scope-theme-color, var(--nav-app-bar-color, var(--md-sys-color-surface)))';

/** A scope that has `tint-bars`: where it is, and which colours it has. */
export class TintSource {
  readonly element: TintingScope['element'];
  /** The hosts whose bars it can tint, innermost first. */
  hosts: readonly HostView[] = [];

  readonly #scope: TintingScope;
  readonly #onChange: () => void;
  readonly #watcher: ColorWatcher;
  #entry: Entry | null | undefined;
  #tint: Tint | undefined;
  /** Why `#tint` has to be read again, if it does. */
  #staleCause: Tint['cause'] | undefined = 'palette';

  constructor(scope: TintingScope, onChange: () => void) {
    this.element = scope.element;
    this.#scope = scope;
    this.#onChange = onChange;
    const root = scope.element.shadowRoot!;
    const primary = `var(${roleVariable('primary')})`;
    this.#watcher = new ColorWatcher(root, THEME_COLOR, primary, () => this.invalidate('theme'));
  }

  /** It stays the same object for as long as the colours stay the same. */
  get tint(): Tint {
    const cause = this.#staleCause;
    this.#staleCause = undefined;
    if (cause || !this.#tint) {
      const tint = this.#read(cause ?? 'palette');
      if (!this.#tint || keyOf(tint) !== keyOf(this.#tint)) this.#tint = tint;
    }
    return this.#tint;
  }

  get hasRendered(): boolean {
    return this.#scope.hasRendered();
  }

  /** Whether it is outside every host, as a player that stays on screen may be. */
  get isOutsideScreens(): boolean {
    return !this.#entry && hostsAround(this.element).length === 0;
  }

  invalidate(cause: Tint['cause']): void {
    if (this.#staleCause !== 'palette') this.#staleCause = cause;
    this.#onChange();
  }

  /** Finds its hosts and its entry again. For a new entry, it borrows the colours of its opener. */
  followEntry(): void {
    const around = hostsAround(this.element);
    this.hosts = around.length > 0 ? around : [nearestHost(this.element) ?? []].flat();

    const previous = this.#entry;
    const entry = entryOf(this.element);
    this.#entry = entry;
    // A scope that passes to another entry must not be seen in the last one's colours.
    if (entry && entry !== previous) {
      this.#scope.borrow(openerColors.get(entry), previous !== undefined);
    }
  }

  dispose(): void {
    this.#watcher.stop();
  }

  #read(cause: Tint['cause']): Tint {
    const read = () => {
      const style = getComputedStyle(this.element);
      const names = Object.keys(colorRoles()).map(roleVariable);
      const roles = Object.fromEntries(names.map((name) => [name, style.getPropertyValue(name)]));
      return { roles, colorScheme: style.colorScheme, themeColor: this.#watcher.color, cause };
    };
    const sheet = this.#scope.getSheet();
    if (!sheet?.easing) return read();

    // The colours change in every frame of the easing, and it is known where they end.
    const tint = sheet.readSettled(read);
    this.#watcher.isPaused = true;
    const resume = () => {
      this.#watcher.isPaused = false;
      this.invalidate('theme');
    };
    for (const type of ['finish', 'cancel']) sheet.easing.addEventListener(type, resume);
    return tint;
  }
}

const keyOf = ({ roles, colorScheme, themeColor }: Tint) =>
  JSON.stringify([roles, colorScheme, themeColor]);
