/** Copies an element's text, and gives the sentence that tells the visitor how it went. */
export async function copyText(element, success) {
  try {
    await navigator.clipboard.writeText(element.textContent);
    return success;
  } catch {
    getSelection().selectAllChildren(element);
    return 'The browser refused. The text is selected for you to copy.';
  }
}
