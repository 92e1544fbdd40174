import { Directive, DOCUMENT, ElementRef, inject, input, PLATFORM_ID } from '@angular/core';
import { themeScript, type RenderedTheme } from 'theme-provider-element/server';

@Directive({ selector: '[serverTheme]' })
export class ServerTheme {
  readonly serverTheme = input.required<RenderedTheme>();
  readonly #element = inject(ElementRef).nativeElement;
  readonly #head = inject(PLATFORM_ID) === 'server' ? inject(DOCUMENT).head : undefined;

  ngOnInit() {
    const { attributes, html } = this.serverTheme();
    for (const name in attributes) this.#element.setAttribute(name, attributes[name]);
    this.#element.toggleAttribute('data-theme-hydrated', !this.#head);
    const storageKey = attributes['storage-key'];
    const script = storageKey ? themeScript({ storageKey }) : '';
    this.#head?.insertAdjacentHTML('beforeend', script + html);
  }
}
