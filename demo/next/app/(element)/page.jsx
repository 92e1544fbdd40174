import { Shell } from './shell.jsx';

export const metadata = { title: 'Next' };
export const viewport = { themeColor: 'red' };

export default function Home() {
  return (
    <Shell href="/streamed">
      <h2 id="home">Prerendered</h2>
    </Shell>
  );
}
