import Link from 'next/link';
import { ThemeSwitcher } from 'theme-provider-element/react';
import { Card } from './card.jsx';
import { ThemeButton } from './theme-button.jsx';

export const Shell = ({ href, children }) => (
  <main className="mx-auto grid max-w-xl gap-6 p-8">
    <nav className="flex h-10 items-center gap-4">
      <Link href={href} className="mr-auto underline">
        Other page
      </Link>
      <ThemeButton />
      <ThemeSwitcher />
    </nav>
    <Card>{children}</Card>
  </main>
);
