// A product of matrices whose factors switch off. The perspective view draws with what is left.
import { create } from '../dom.ts';
import type { Product } from './course.ts';
import type { Director } from './director.ts';
import { markup, math } from './markup.ts';

const IDENTITY = 'diag(1,1,1,1)';

function liveMatrix(expression: string): MathMLElement {
  const place = math('mrow');
  place.setAttribute('data-live', expression);
  return place;
}

/** With `resumed`, the state is a link's, and the switches are set to agree with it. */
export function productView(
  { factors, draw }: Product,
  director: Director,
  resumed: boolean,
  refresh: () => void,
): HTMLElement {
  // Bit i of `off` switches factor i off.
  const productOf = (off: number): string =>
    factors.map((factor, i) => ((off >> i) & 1 ? IDENTITY : `(${factor.expression})`)).join('*');
  const drawnWith = (off: number): string => draw.replaceAll('product', `(${productOf(off)})`);
  const isDrawn = (off: number): boolean =>
    director.check('drawn', drawnWith(off), { kind: 'state' }).verdict === 'right';

  const choices = Array.from({ length: resumed ? 2 ** factors.length : 0 }, (_, off) => off);
  let off = choices.find(isDrawn) ?? 0;
  const result = liveMatrix('');

  const switches = factors.map(({ name, expression, purpose }, i) => {
    const node = create(
      'button',
      { type: 'button', role: 'switch' },
      markup('span', name),
      create('span', { class: 'track' }),
      markup('span', purpose, 'purpose'),
    );
    node.onclick = () => {
      off ^= 1 << i;
      director.set(show());
      refresh();
    };
    const card = create('div', { class: 'factor' }, node, math('math', liveMatrix(expression)));
    return { node, card, term: markup('span', name) };
  });

  function show(): Record<string, string> {
    for (const [i, { node, card, term }] of switches.entries()) {
      const on = ((off >> i) & 1) === 0;
      node.setAttribute('aria-checked', String(on));
      for (const each of [card, term]) each.classList.toggle('off', !on);
    }
    result.setAttribute('data-live', productOf(off));
    return { matrix: `{${drawnWith(off)}}` };
  }

  if (resumed) director.bind(show());
  else director.set(show());
  // The cards wrap, so the order of the factors is written out again beside their product.
  const names = switches.flatMap(({ term }, i) => (i === 0 ? [term] : ['·', term]));
  const left = create('span', { class: 'names' }, ...names, math('math', math('mo', '=')));
  return create(
    'div',
    { class: 'product', role: 'group', 'aria-label': 'Factors, from left to right' },
    ...switches.map(({ card }) => card),
    create('div', { class: 'result' }, left, math('math', result)),
  );
}
