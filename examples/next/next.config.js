import { dirname } from 'node:path';

/** @type {import('next').NextConfig} */
export default {
  // The styles and the data are in ../common.
  turbopack: { root: dirname(import.meta.dirname) },
  // Next.js writes no notes into this folder, and does not ask the registry about upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
};
