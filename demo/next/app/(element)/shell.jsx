import Link from 'next/link';
import { ThemeSwitcher } from 'theme-provider-element/react';
import { Card } from './card.jsx';
import { Chart } from './chart.jsx';
import { ThemeButton } from './theme-button.jsx';

export const Shell = ({ href, children }) => (
  <>
    <nav className="flex h-14 items-center gap-4 border-b border-border px-6">
      <Link href={href} className="mr-auto font-medium underline">
        Other page
      </Link>
      <ThemeButton />
      <ThemeSwitcher className="size-9" />
    </nav>
    <main className="mx-auto w-full max-w-xl flex-1 p-8">
      <section className="rounded-xl border border-border bg-card p-6 shadow-sm">
        <Card>
          {children}
          <Chart values={[186, 305, 237, 173, 209, 264]} />
        </Card>
      </section>
    </main>
    <footer className="border-t border-border px-6 py-4 text-sm text-stone-500 dark:text-stone-400">
      The footer stays at the bottom.{' '}
      <Link href="/plain" prefetch={false} className="underline">
        Pages without the element
      </Link>
    </footer>
  </>
);
