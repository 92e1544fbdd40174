import '@angular/compiler';
import { Component } from '@angular/core';
import { MatBadgeModule } from '@angular/material/badge';
import { MatButtonModule } from '@angular/material/button';
import { MatButtonToggleModule } from '@angular/material/button-toggle';
import { MatCardModule } from '@angular/material/card';
import { MatCheckboxModule } from '@angular/material/checkbox';
import { MatChipsModule } from '@angular/material/chips';
import { MATERIAL_ANIMATIONS, provideNativeDateAdapter } from '@angular/material/core';
import { MatDatepickerModule } from '@angular/material/datepicker';
import { MatInputModule } from '@angular/material/input';
import { MatListModule } from '@angular/material/list';
import { MatProgressBarModule } from '@angular/material/progress-bar';
import { MatProgressSpinnerModule } from '@angular/material/progress-spinner';
import { MatRadioModule } from '@angular/material/radio';
import { MatSelectModule } from '@angular/material/select';
import { MatSlideToggleModule } from '@angular/material/slide-toggle';
import { MatSliderModule } from '@angular/material/slider';
import { MatStepperModule } from '@angular/material/stepper';
import { MatTabsModule } from '@angular/material/tabs';
import { createApplication } from '@angular/platform-browser';

const template = `
<p class="row">Plain text <span id="styled" style="font: var(--mat-sys-title-large)">A title</span></p>
<div class="row">
  <button id="main" matButton="filled">Save</button>
  <button matButton="tonal">Tonal</button>
  <button matButton="elevated">Elevated</button>
  <button matButton="outlined">Outlined</button>
  <button matButton>Text</button>
  <button matButton="filled" disabled>Off</button>
  <button matFab extended>New</button>
  <span matBadge="4" matBadgeOverlap="false">Inbox</span>
  <span id="second" style="background: var(--mat-sys-secondary); color: var(--mat-sys-on-secondary)">Second</span>
  <mat-button-toggle-group value="a">
    <mat-button-toggle value="a">Day</mat-button-toggle><mat-button-toggle>Week</mat-button-toggle>
  </mat-button-toggle-group>
  <mat-chip-listbox><mat-chip-option selected>Chip</mat-chip-option></mat-chip-listbox>
</div>
<div class="row">
  <mat-form-field class="mat-focused"><mat-label>Filled</mat-label><input matInput value="Text"></mat-form-field>
  <mat-form-field appearance="outline">
    <mat-label>Outlined</mat-label>
    <mat-select value="a"><mat-option value="a">Select</mat-option></mat-select>
  </mat-form-field>
  <mat-checkbox checked>Checked</mat-checkbox>
  <mat-radio-group value="a"><mat-radio-button value="a">Radio</mat-radio-button></mat-radio-group>
  <mat-slide-toggle checked>Switch</mat-slide-toggle>
  <mat-slider><input matSliderThumb value="40"></mat-slider>
  <mat-progress-spinner value="60" diameter="40" />
</div>
<div class="row">
  <mat-calendar style="width: 240px" [startAt]="day" [selected]="day" />
  <mat-card appearance="filled">
    <mat-tab-group><mat-tab label="Tab" /><mat-tab label="Other" /></mat-tab-group>
    <mat-card-actions><button matButton>Action</button></mat-card-actions>
    <mat-progress-bar value="60" />
  </mat-card>
  <mat-nav-list><a mat-list-item activated>Page</a></mat-nav-list>
  <mat-selection-list><mat-list-option selected>Option</mat-list-option></mat-selection-list>
  <mat-stepper><mat-step label="One" /><mat-step label="Two" /></mat-stepper>
</div>`;

const Sample = Component({
  template,
  imports: [
    ...[MatBadgeModule, MatButtonModule, MatButtonToggleModule, MatCardModule, MatCheckboxModule],
    ...[MatChipsModule, MatDatepickerModule, MatInputModule, MatListModule, MatProgressBarModule],
    ...[MatProgressSpinnerModule, MatRadioModule, MatSelectModule, MatSlideToggleModule],
    ...[MatSliderModule, MatStepperModule, MatTabsModule],
  ],
})(
  class {
    day = new Date(2020, 1, 12);
  },
);

export async function mount(element) {
  const app = await createApplication({
    providers: [
      provideNativeDateAdapter(),
      { provide: MATERIAL_ANIMATIONS, useValue: { animationsDisabled: true } },
    ],
  });
  app.bootstrap(Sample, element.appendChild(document.createElement('div')));
  await app.whenStable();
}
