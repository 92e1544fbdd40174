'use client';

import { Screen } from '../screen.jsx';

export default function Page() {
  return <Screen setTheme={(name) => (document.documentElement.className = name)} />;
}
