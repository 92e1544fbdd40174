import { afterNextRender, Component, CUSTOM_ELEMENTS_SCHEMA, signal } from '@angular/core';
import { RouterLink, RouterOutlet } from '@angular/router';
import { currentTheme, setTheme } from 'theme-provider-element';
import { ServerTheme } from './server-theme';
import { siteTheme } from './themes';

@Component({
  selector: 'app-root',
  imports: [RouterLink, RouterOutlet, ServerTheme],
  schemas: [CUSTOM_ELEMENTS_SCHEMA],
  template: `
    <theme-provider [serverTheme]="siteTheme" (theme-change)="readTheme()">
      <nav>
        <a routerLink="/other">Other page</a>
        <button (click)="toggle()">{{ theme() }}</button>
        <theme-switcher />
      </nav>
      <router-outlet />
    </theme-provider>
  `,
})
export class App {
  readonly siteTheme = siteTheme;
  readonly theme = signal<string | undefined>(undefined);

  constructor() {
    // The first theme may be applied before there is a listener.
    afterNextRender(() => this.readTheme());
  }

  readTheme() {
    this.theme.set(currentTheme());
  }

  toggle() {
    setTheme(this.theme() === 'dark' ? 'light' : 'dark');
  }
}
