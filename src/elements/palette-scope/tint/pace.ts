import type { HostRun } from '../../../screens/hosts.js';
import type { Tint } from './tint-source.js';

export interface RunPace {
  readonly run: HostRun;
  readonly easing: string;
}

/** How colours change: at once, as a scope eases to a new palette, or in time with a host's run. */
export type Pace = 'jump' | 'ease' | RunPace;

/** The pace of a change that no navigation has caused. It is that of the scope's own content. */
export function paceOfChange(from: Tint | undefined, to: Tint | undefined): Pace {
  const isThemeChange = from === to || (from && to?.cause === 'theme');
  return isThemeChange ? 'jump' : 'ease';
}
