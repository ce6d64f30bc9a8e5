import type { Metadata } from 'next';
import type { ReactNode } from 'react';
import 'segue-elements/themes/base.css';
import '../../common/app.css';
import './without-script.css';

export const metadata: Metadata = { title: 'Places', icons: 'data:,' };

export default function RootLayout({ children }: { children: ReactNode }) {
  return (
    <html lang="en">
      <body>{children}</body>
    </html>
  );
}
