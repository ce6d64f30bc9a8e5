'use client';

export type {} from './tag-types.js';
export { Destination, type DestinationProps } from './destination.js';
export { useEntry, useNav } from './hooks.js';
