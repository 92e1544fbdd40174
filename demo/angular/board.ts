import {
  Component,
  CUSTOM_ELEMENTS_SCHEMA,
  EventEmitter,
  Input,
  Output,
  signal,
} from '@angular/core';
import type { ThemeChangeEvent, ThemeTokens } from 'theme-provider-element';
import { boardCss, brands, projectCss, tasks, themes } from '../frameworks/data.js';
import { ThemedPortal } from './themed-portal.js';

@Component({
  selector: 'app-board',
  imports: [ThemedPortal],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <theme-provider
      #provider
      class="board"
      [class.compact]="isCompact"
      [css]="boardCss"
      [themes]="themes"
      (theme-change)="onChange($event)"
    >
      <div class="bar">
        <h2>Launch plan</h2>
        <theme-switcher label="Theme" />
        <button name="share" (click)="isShared.set(true)">Share</button>
      </div>
      <div class="columns">
        <section class="card">
          <h3>Tasks</h3>
          @for (task of tasks; track task) {
            <label>
              <input
                type="checkbox"
                name="task"
                [checked]="done().includes(task)"
                (change)="toggle(task)"
              />
              {{ task }}
            </label>
          }
        </section>
        <theme-provider [css]="projectCss" [theme]="projectTheme()">
          <section class="card">
            <h3>What the client sees</h3>
            <p>{{ done().length }} of {{ tasks.length }} done</p>
            <div class="meter">
              <div [style.width.%]="(100 * done().length) / tasks.length"></div>
            </div>
            <div class="bar" role="radiogroup" aria-label="Brand colour">
              @for (each of brands; track each.name) {
                <label>
                  <input
                    type="radio"
                    name="brand"
                    [value]="each.color"
                    [checked]="brand() === each.color"
                    (change)="brand.set(each.color)"
                  />
                  {{ each.name }}
                </label>
              }
            </div>
          </section>
        </theme-provider>
      </div>
      @if (isShared()) {
        <div class="toast" role="status" [themedPortal]="provider">
          The plan is shared with the client.
          <button (click)="isShared.set(false)">Close</button>
        </div>
      }
    </theme-provider>
  `,
})
export class Board {
  @Input() isCompact = false;
  @Output() readonly themed = new EventEmitter<string>();

  readonly boardCss = boardCss;
  readonly projectCss = projectCss;
  readonly themes = themes;
  readonly brands = brands;
  readonly tasks = tasks;
  readonly done = signal([tasks[0]]);
  readonly brand = signal(brands[0].color);
  readonly isShared = signal(false);

  /** A new object at every check. The provider compares by content, so it needs no memoizing. */
  projectTheme(): ThemeTokens {
    return { accent: this.brand() };
  }

  toggle(task: string): void {
    this.done.update((done) =>
      done.includes(task) ? done.filter((other) => other !== task) : [...done, task],
    );
  }

  onChange({ target, currentTarget, detail }: ThemeChangeEvent): void {
    // The nested provider's events bubble to here too.
    if (target === currentTarget) this.themed.emit(detail.resolvedTheme);
  }
}
