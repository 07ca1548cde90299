// A question that the reader commits to before the picture answers it.
import { create } from '../dom.ts';
import type { Prediction } from './course.ts';
import { markup } from './markup.ts';

export function predictionView(prediction: Prediction, reveal: () => void): HTMLElement {
  const reply = create('p', { class: 'reply', role: 'status' });
  let answered = false;
  const buttons = prediction.choices.map((choice) => {
    const node = create(
      'button',
      { type: 'button', class: 'choice' },
      markup('span', choice.content),
    );
    // The buttons are not disabled afterwards: the one that was pressed has the focus.
    node.onclick = () => {
      if (answered) return;
      answered = true;
      for (const [index, other] of buttons.entries()) {
        other.setAttribute('aria-disabled', 'true');
        if (prediction.choices[index]?.right) other.classList.add('right');
      }
      if (!choice.right) node.classList.add('wrong');
      const right = prediction.choices.find(({ right }) => right)?.content ?? [];
      reply.append(
        create('strong', {}, choice.right ? 'Yes. ' : 'Not so. '),
        markup('span', choice.reply),
        choice.right ? '' : markup('span', [' The answer is: ', ...right], 'unseen'),
      );
      reveal();
    };
    return node;
  });
  return create(
    'section',
    { class: 'predict' },
    create('h3', {}, 'Predict'),
    markup('div', prediction.content),
    create('div', { class: 'choices', role: 'group', 'aria-label': 'Your prediction' }, ...buttons),
    reply,
  );
}
