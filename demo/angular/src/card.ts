import { Component, CUSTOM_ELEMENTS_SCHEMA } from '@angular/core';
import 'theme-provider-element';

@Component({
  selector: 'app-card',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<theme-provider [css]="css" [theme]="{ accent }"><ng-content /></theme-provider>`,
})
export class Card {
  css = 'p { color: var(--accent) }';
  accent = '#c2185b';
}
