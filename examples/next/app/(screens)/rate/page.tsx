import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Your rating', robots: 'noindex' };

export default function RatePage() {
  return null;
}
