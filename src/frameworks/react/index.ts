'use client';

export { Destination, type DestinationProps } from './destination.js';
export { useEntry, useNav } from './hooks.js';
