// What the React, Vue and Angular apps have in common.
export { default as boardCss } from './board.css';
export { default as projectCss } from './project.css';

export const themes = {
  light: {
    config: { label: 'Light' },
    vars: {
      background: '#ffffff',
      surface: '#f4f4f9',
      foreground: '#1d1d24',
      muted: '#5c5c6b',
      accent: '#4338ca',
      'on-accent': '#ffffff',
      button_radius: '0.5rem',
    },
  },
  dark: {
    extends: 'light',
    config: { label: 'Dark' },
    vars: {
      background: '#16161d',
      surface: '#23232e',
      foreground: '#f1f1f6',
      muted: '#a9a9ba',
      accent: '#a5b4fc',
      'on-accent': '#16161d',
    },
  },
  paper: {
    extends: 'light',
    config: { label: 'Paper' },
    vars: {
      background: '#fdf8ee',
      surface: '#f3ead6',
      foreground: '#3b2f20',
      muted: '#6b5b44',
      accent: '#9a3412',
      button_radius: '0.125rem',
    },
  },
};

export const brands = [
  { name: 'Teal', color: '#0f766e' },
  { name: 'Rose', color: '#be123c' },
  { name: 'Violet', color: '#7e22ce' },
];

export const tasks = ['Agree on the brief', 'Draw the first screens', 'Ship the beta'];
