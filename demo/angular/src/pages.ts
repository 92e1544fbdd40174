import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import { Card } from './card';
import { ServerTheme } from './server-theme';
import { brandTheme } from './themes';

@Component({
  imports: [Card],
  template: `
    <h2 id="home">Prerendered</h2>
    <app-card><p>Themed by bound properties, once it hydrates</p></app-card>
  `,
})
export class Home {}

@Component({
  imports: [ServerTheme],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <h2 id="other">Another page</h2>
    <theme-provider [serverTheme]="brandTheme"
      ><h2 id="branded">In a customer’s colour</h2></theme-provider
    >
  `,
})
export class Other {
  readonly brandTheme = brandTheme;
}
