'use client';
import { useTheme } from 'theme-provider-element/choice/react';
import { Screen } from '../screen.jsx';

export default function Page() {
  return <Screen setTheme={useTheme().setTheme} />;
}
