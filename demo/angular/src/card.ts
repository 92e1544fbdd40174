import { Component, CUSTOM_ELEMENTS_SCHEMA, input } from '@angular/core';
import 'theme-provider-element';

@Component({
  selector: 'app-card',
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `<theme-provider [css]="css" [theme]="{ accent: accent() }"
    ><ng-content
  /></theme-provider>`,
})
export class Card {
  readonly accent = input('#c2185b');
  readonly css = 'p { color: var(--accent) }';
}
