import { ThemeEditorElement } from '../editor/theme-editor-element.js';

export { ThemeEditorElement };

declare global {
  interface HTMLElementTagNameMap {
    'theme-editor': ThemeEditorElement;
  }
}

ThemeEditorElement.define();
