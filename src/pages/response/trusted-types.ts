import { pageWide } from '../../support/page-wide.js';

/** A Trusted Types policy. Its values are typed as the strings that they stand in for. */
interface Policy {
  createHTML(html: string): string;
  createScriptURL(url: string): string;
}

interface PolicyFactory {
  createPolicy(name: string, rules: Policy): Policy;
}

/** Only pages from the app's own origin come this way, and the browser would trust those too. */
const RULES: Policy = { createHTML: (html) => html, createScriptURL: (url) => url };

/** The policy named `segue`. A page may create each name only once. */
export function trustedTypesPolicy(): Policy {
  const { trustedTypes } = window as { trustedTypes?: PolicyFactory };
  return pageWide('trusted-types', () => trustedTypes?.createPolicy('segue', RULES) ?? RULES);
}
