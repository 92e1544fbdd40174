import { setTheme } from 'theme-provider-element';
import { ThemeChoice } from 'theme-provider-element/choice';

declare module 'theme-provider-element/choice' {
  interface ThemeNames {
    light: true;
    dark: true;
  }
  interface AxisNames {
    density: 'cosy' | 'compact';
  }
  interface TokenNames {
    accent: true;
  }
}

const provider = document.createElement('theme-provider');
const choice = new ThemeChoice({ defaultTheme: 'dark' });

for (const name of ['light', 'system'] as const) {
  setTheme(name);
  provider.setTheme(name);
  choice.setTheme(name);
}
provider.setAxis('density', 'compact');
choice.setAxis('density', 'system');
export const density: 'cosy' | 'compact' | undefined = choice.resolvedAxes.density;
export const accent: string = provider.tokens.accent;

setTheme('drak'); // wrong
provider.setTheme('drak'); // wrong
provider.forcedTheme = 'drak'; // wrong
choice.setTheme('drak'); // wrong
choice.setAxis('size', 'compact'); // wrong
provider.setAxis('density', 'tight'); // wrong
export const typo = provider.tokens.acent; // wrong
