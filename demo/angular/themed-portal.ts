import { Directive, ElementRef, inject, Input, type OnDestroy, type OnInit } from '@angular/core';
import type { ThemeProviderElement } from 'theme-provider-element';

/** Moves its element to the end of the body, as an overlay would, and keeps it themed there. */
@Directive({ selector: '[themedPortal]' })
export class ThemedPortal implements OnInit, OnDestroy {
  @Input('themedPortal') provider!: ThemeProviderElement;

  readonly #element = inject<ElementRef<HTMLElement>>(ElementRef).nativeElement;
  #detach?: () => void;

  ngOnInit(): void {
    document.body.append(this.#element);
    this.#detach = this.provider.attach(this.#element);
  }

  ngOnDestroy(): void {
    this.#detach?.();
    this.#element.remove();
  }
}
