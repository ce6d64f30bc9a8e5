import type { Metadata } from 'next';

export const metadata: Metadata = { title: 'Credits' };

export default function CreditsPage() {
  return null;
}
