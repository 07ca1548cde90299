// The frame of every dialog. The browser traps the focus, closes on Escape and gives the focus back.
import styles from './dialog.css';
import { button, copyText, create } from './dom.ts';
import type { Lab } from './runtime/lab.ts';

/** Shows a modal dialog, which is removed when it closes. `autofocus` marks where the focus starts. */
export function openDialog(
  lab: Lab,
  title: string,
  ...content: (Node | string)[]
): HTMLDialogElement {
  lab.addStyles(styles);
  const { root } = lab.shell;
  root.querySelector('dialog')?.close();
  const close = (): void => dialog.close();
  const dialog = create(
    'dialog',
    { 'aria-label': title },
    create(
      'div',
      { class: 'title' },
      create('h2', {}, title),
      button('×', close, { class: 'close', 'aria-label': 'Close' }),
    ),
    create('div', { class: 'content' }, ...content),
  );
  // The backdrop counts as the dialog itself. A selection that ends there is no click on it.
  dialog.onpointerdown = ({ target }) => (dialog.onclick = target === dialog ? close : null);
  // A slide deck would turn its page on the arrow keys and the space bar.
  dialog.onkeydown = (event) => event.stopPropagation();
  lab.signal.addEventListener('abort', close);
  dialog.addEventListener('close', () => {
    lab.signal.removeEventListener('abort', close);
    dialog.remove();
  });
  root.append(dialog);
  dialog.showModal();
  return dialog;
}

/** A button that copies a field's text. Where the clipboard is refused, it selects the text. */
export function copyButton(
  field: HTMLInputElement | HTMLTextAreaElement,
  label = 'Copy',
): HTMLElement {
  const result = create('span', { class: 'muted', role: 'status' });
  const copy = async (): Promise<void> => {
    result.textContent = '';
    const copied = await copyText(field.value);
    result.textContent = copied
      ? 'Copied'
      : 'The clipboard is refused here. The text is selected: copy it by hand.';
    if (copied) return;
    field.focus();
    field.select();
  };
  return create('div', { class: 'row' }, button(label, copy, { class: 'primary' }), result);
}
