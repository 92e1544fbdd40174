import Link from 'next/link';
import { ThemeButton } from './theme-button.jsx';

const PAGES = { '/plain': 'Plain', '/invoice': 'Invoice', '/tenant': 'Tenant' };

export default function Layout({ children }) {
  return (
    <>
      <nav className="flex h-14 items-center gap-4 border-b border-border px-6">
        {Object.entries(PAGES).map(([href, title]) => (
          <Link key={href} href={href} className="font-medium underline">
            {title}
          </Link>
        ))}
        <a href="/" className="mr-auto font-medium underline">
          With the element
        </a>
        <ThemeButton />
      </nav>
      <main className="mx-auto w-full max-w-xl flex-1 p-8">{children}</main>
    </>
  );
}
