// The link, as text and as a QR code.
import { encode } from 'uqr';
import { copyButton } from '../dialog.ts';
import { button, create } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Address } from './address.ts';

const PIXELS_A_MODULE = 8;
// The quiet zone that the standard asks for, in modules.
const BORDER = 4;
// The largest QR code holds this many bytes.
const LONGEST_TEXT = 2953;

function qrCode(text: string): HTMLElement {
  if (text.length > LONGEST_TEXT) return create('p', {}, 'This link is too long for a QR code.');
  const { size, data } = encode(text, { ecc: 'L', boostEcc: true, border: BORDER });
  const side = size * PIXELS_A_MODULE;
  const canvas = create('canvas', {
    role: 'img',
    'aria-label': 'QR code of the link',
    width: side,
    height: side,
  });
  const context = canvas.getContext('2d');
  context?.scale(PIXELS_A_MODULE, PIXELS_A_MODULE);
  data.forEach((row, y) =>
    row.forEach((dark, x) => {
      if (!context) return;
      context.fillStyle = dark ? '#000' : '#fff';
      context.fillRect(x, y, 1, 1);
    }),
  );
  return canvas;
}

/** Fills the window, so that the back row can scan it. */
function showLarge(parent: Element, text: string): void {
  const close = button('Close', () => large.close());
  const large = create(
    'dialog',
    { class: 'large-code', 'aria-label': 'QR code' },
    qrCode(text),
    close,
  );
  large.onclose = () => large.remove();
  parent.append(large);
  large.showModal();
}

export function linkSection(lab: Lab, address: Address): Node[] {
  const field = create('textarea', { 'aria-label': 'Link', readonly: true, rows: 3 });
  const code = create('div', { class: 'qr' });
  const follow = (): void => {
    field.value = address.of(lab.call('link'));
    code.replaceChildren(qrCode(field.value));
  };
  address.followers.push(follow);
  follow();

  const buttons = copyButton(field, 'Copy link');
  buttons.lastChild?.before(button('Show QR code large', () => showLarge(code, field.value)));
  return [
    create('div', { class: 'link' }, create('div', {}, field, buttons), code),
    ...address.field(),
  ];
}
