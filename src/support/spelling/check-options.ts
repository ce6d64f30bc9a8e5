import { OPTION_NAMES } from './known-names.js';
import { nearestName } from './nearest-name.js';
import { warnOnce } from './warn-once.js';

/** One object of options may be given to several effects, of which each reads its own. */
const ALL_OPTIONS = new Set<string>(Object.values(OPTION_NAMES).flat());

/** One function may hand its options on to another, which must not warn of them again. */
const checkedOptions = new WeakSet<object>();

/** Warns of each key that is not the name of an option. */
export function checkOptions(owner: keyof typeof OPTION_NAMES, options: object): void {
  if (checkedOptions.has(options)) return;
  checkedOptions.add(options);
  const known = OPTION_NAMES[owner];
  for (const key of Object.keys(options)) {
    if (ALL_OPTIONS.has(key)) continue;
    // Options hold nothing of other libraries, so a looser guess does no harm.
    const nearest = nearestName(key, known, Math.ceil(key.length / 3));
    const hint = nearest ? `Did you mean "${nearest}"?` : `Use one of: ${known.join(', ')}.`;
    warnOnce(`Segue: ${owner}() has no option "${key}". ${hint}`);
  }
}
