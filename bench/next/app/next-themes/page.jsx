'use client';
import { useTheme } from 'next-themes';
import { Screen } from '../screen.jsx';

export default function Page() {
  return <Screen setTheme={useTheme().setTheme} />;
}
