// The names that the docs' fragments take for granted. What belongs to the package has its real
// type, so that a wrong use of it fails; what belongs to the reader's app is `any`.
/* eslint-disable @typescript-eslint/no-explicit-any */
import type * as segue from 'segue-elements';

type Tags = HTMLElementTagNameMap;

declare global {
  const nav: segue.Nav;
  const entry: segue.Entry;
  const host: segue.NavHost;
  const run: segue.Run;

  const list: HTMLElement;
  const root: HTMLElement;
  const row: HTMLElement;

  const address: any;
  const session: any;
  const show: any;
  const update: () => void;
  const use: any;

  /** Vite gives a project the variables of its `.env` file. */
  interface ImportMeta {
    env: Record<string, string>;
  }

  interface ParentNode {
    querySelector<Tag extends keyof Tags>(
      selectors: Tag | `${Tag}${'[' | '#' | '.'}${string}`,
    ): Tags[Tag];
    querySelector(selectors: `${'[' | '#' | '.'}${string}`): any;
  }
}
