import { readFile } from 'node:fs/promises';
import { setTimeout as delay } from 'node:timers/promises';
import { connection } from 'next/server';
import { Suspense } from 'react';
import { ThemeProvider } from 'theme-provider-element/react';
import { Shell } from '../shell.jsx';

export const metadata = { title: 'Next, streamed' };
export const viewport = { themeColor: 'green' };

async function Slow() {
  await connection();
  await delay(1500);
  return (
    <>
      <h2 id="other">Streamed</h2>
      <ThemeProvider theme="customer">
        <h2 id="branded">In a customer’s colour</h2>
      </ThemeProvider>
    </>
  );
}

export default async function Streamed() {
  const css = await readFile('app/(element)/streamed/brand.css', 'utf8');
  return (
    <Shell href="/">
      <ThemeProvider css={css} themes={{ customer: { brand: '#0d9488' } }}>
        <Suspense fallback={<p>Loading…</p>}>
          <Slow />
        </Suspense>
      </ThemeProvider>
    </Shell>
  );
}
