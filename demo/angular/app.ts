import { Component, signal } from '@angular/core';
import { Board } from './board.js';

@Component({
  selector: '#app',
  imports: [Board],
  template: `
    <div class="controls">
      <label
        ><input type="checkbox" name="shown" checked (change)="isShown.set(!isShown())" /> Show the
        board</label
      >
      <label
        ><input type="checkbox" name="compact" (change)="isCompact.set(!isCompact())" />
        Compact</label
      >
      <output>Theme: {{ themeName() }}</output>
    </div>
    @if (isShown()) {
      <app-board [isCompact]="isCompact()" (themed)="themeName.set($event)" />
    }
  `,
})
export class App {
  readonly isShown = signal(true);
  readonly isCompact = signal(false);
  readonly themeName = signal('');
}
