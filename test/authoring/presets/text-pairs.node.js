// axe cannot measure text whose background is a sibling or a pseudo-element, as in most of these
// libraries' buttons. So the pairs that their stylesheets make are measured here, for many brands.
import { describe, it } from 'node:test';
import { interpolate, wcagContrast } from 'culori';
import { ionic, material, shoelace, webAwesome } from '../../../dist/entries/libraries.js';
import { assertNone, BRANDS } from './support/test-preset.js';

const LEVELS = ['00', '77', 'ff'];
const brands = LEVELS.flatMap((r) => LEVELS.flatMap((g) => LEVELS.map((b) => `#${r}${g}${b}`)));
brands.push(...Object.values(BRANDS));

const mix = (color, other, share, space) => interpolate([color, other], space)(share);
/** Text on a ground, at rest and under a layer of its own colour. */
const layered = (text, ground, share = 0.12) => [
  [text, ground],
  [text, mix(ground, text, share)],
];

/** For each preset, the pairs of text and ground in a theme. */
const PAIRS = new Map([
  [
    shoelace,
    (theme, isDark) => {
      const primary = (step) => theme[`sl-color-primary-${step}`];
      const surfaces = isDark ? ['#1a1a1e', '#242428'] : ['#fff', '#f4f4f5'];
      return [
        ...[500, 600, 700].flatMap((step) => surfaces.map((ground) => [primary(step), ground])),
        ...[700, 800].flatMap((step) => [50, 100].map((wash) => [primary(step), primary(wash)])),
        ...['primary', 'secondary'].flatMap((name) =>
          ['fill', 'hover']
            .map((state) => ['foreground', state].map((part) => theme[`sl-color-${name}-${part}`]))
            .filter(([text]) => text),
        ),
      ];
    },
  ],
  [
    webAwesome,
    (theme, isDark) => {
      const color = (name) => theme[`wa-color-${name}`];
      const [page, share] = isDark ? ['#101219', 0.2] : ['#fff', 0.1];
      return [
        ['brand-on-loud', 'brand-fill-loud'],
        ['neutral-on-loud', 'neutral-fill-loud'],
        ['brand-on-normal', isDark ? 'brand-20' : 'brand-90'],
        ['brand-on-quiet', isDark ? 'brand-10' : 'brand-95'],
      ].flatMap(([text, ground]) => [
        [color(text), color(ground)],
        [color(text), mix(color(ground), page, share, 'oklab')],
      ]);
    },
  ],
  [
    material,
    (theme) => {
      const role = (name) => theme[`md-sys-color-${name}`];
      const fills = ['primary', 'secondary', 'tertiary', 'error']
        .flatMap((name) => [name, `${name}-container`])
        .concat('surface', 'surface-variant', role('primary-fill') ? 'primary-fill' : []);
      const highest = role('surface-container-highest');
      return [
        ...fills.flatMap((name) => layered(role(`on-${name}`), role(name))),
        ...layered(role('primary'), highest),
        [role('primary'), mix(highest, role('on-surface'), 0.08)],
        ...layered(role('inverse-primary'), role('inverse-surface')),
      ];
    },
  ],
  [
    ionic,
    (theme, isDark) => {
      const color = (name) => theme[`ion-color-${name}`];
      const fills = ['primary', 'secondary', 'primary-fill'].filter(color);
      const [page, item] = isDark ? ['#121212', '#1f1f1f'] : ['#fff', '#fff'];
      return [
        ...fills.flatMap((name) =>
          ['', '-shade', '-tint'].map((part) => [color(`${name}-contrast`), color(name + part)]),
        ),
        ...['primary', 'secondary'].flatMap((name) => [
          ...layered(color(name), item),
          [color(`${name}-shade`), mix(page, color(name), 0.16)],
        ]),
      ];
    },
  ],
]);

describe('text in or on a brand colour', () => {
  for (const [preset, pairsOf] of PAIRS) {
    for (const [options, ratio] of [
      [{}, 4.5],
      [{ fill: 'brand' }, 4.5],
      [{ contrast: 'high' }, 7],
    ]) {
      it(`has ${ratio}:1 in ${preset.name}(${JSON.stringify(options)})`, () => {
        const problems = [];
        for (const [index, brand] of brands.entries()) {
          const { themes } = preset({ brand, secondary: brands.at(index - 7), ...options });
          for (const [scheme, theme] of Object.entries(themes)) {
            pairsOf(theme, scheme === 'dark').forEach(([text, ground], pair) => {
              const found = wcagContrast(text, ground);
              if (found < ratio) problems.push(`${brand}, ${scheme}: pair ${pair} has ${found}`);
            });
          }
        }
        assertNone(problems);
      });
    }
  }
});
