// Copies a selection with its mathematics written out. A browser's own copy runs the parts of a
// fraction or a matrix together, and leaves the words of buttons out.

const BLOCKS = /^(p|div|section|h\d|li|tr)$/;

/** Brackets go round whatever is more than one number or letter. */
const grouped = (text = ''): string => (/^([\d.]+|\p{L})$/u.test(text) ? text : `(${text})`);

function writtenOut(node: Node): string {
  if (!(node instanceof Element)) {
    if (node instanceof Text) return node.data.replace(/\s+/g, ' ');
    return [...node.childNodes].map(writtenOut).join('');
  }
  if (node.matches('.unseen, [hidden]')) return '';
  const parts = [...node.childNodes].map(writtenOut);
  const [first = '', second] = parts;
  if (node.matches('.radicand')) return `√${grouped(parts.slice(1).join(''))}`;
  // A selection may hold only one of the two parts of these.
  if (node.localName === 'mfrac' && second) return `${grouped(first)}/${grouped(second)}`;
  if (node.localName === 'msup' && second && second !== '′') return `${first}^${grouped(second)}`;
  if (node.localName === 'msub' && second) return `${first}_${grouped(second)}`;
  if (node.localName === 'mtable') return `[${parts.join('; ')}]`;
  if (node.localName === 'mtr') return parts.join(', ');
  if (node.localName === 'mo' && /^[=<>≤≥→·]$/.test(first)) return ` ${first} `;
  if (node.localName === 'mo' && first === ',') return ', ';
  if (node.matches('td, th, .equation > math')) return `${parts.join('')}\t`;
  return BLOCKS.test(node.localName) ? `${parts.join('').trim()}\n` : parts.join('');
}

type SelectingRoot = ShadowRoot & { getSelection?: () => Selection | null };

export function copyWithMathematics(event: ClipboardEvent, root: SelectingRoot): void {
  // Only Chromium gives a shadow tree a selection of its own.
  const selection = root.getSelection?.() ?? document.getSelection();
  if (!selection?.rangeCount || event.target instanceof HTMLInputElement) return;
  const range = selection.getRangeAt(0);
  if (!root.contains(range.commonAncestorContainer) || range.collapsed) return;
  // The copy lacks the element that holds all of it, which may be the fraction itself.
  const holder = range.commonAncestorContainer;
  const copy = holder instanceof Element ? holder.cloneNode() : new DocumentFragment();
  copy.appendChild(range.cloneContents());
  const text = writtenOut(copy).replace(/[\u2061-\u2064\u200b]/g, '');
  event.clipboardData?.setData(
    'text/plain',
    text
      .replace(/ +/g, ' ')
      .replace(/\s*\n\s*/g, '\n')
      .trim(),
  );
  event.preventDefault();
}
