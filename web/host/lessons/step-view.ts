// The text of one step, with its buttons wired and its numbers live.
import { create } from '../dom.ts';
import type { Block, Settings, Step } from './course.ts';
import type { Director } from './director.ts';
import { exerciseView, type Solution } from './exercise.ts';
import { fitWideBlocks } from './fit.ts';
import { refreshNumbers } from './live.ts';
import { markup } from './markup.ts';
import { predictionView } from './prediction.ts';
import { productView } from './product.ts';

export class StepView {
  readonly heading: HTMLElement;
  readonly node: HTMLElement;

  /** `resumed` says that the state came from a link, and must stay as it is. */
  constructor(
    step: Step,
    private readonly director: Director,
    private resumed: boolean,
    private readonly onSolved: (solution: Solution) => void,
  ) {
    this.heading = create('h2', { tabindex: -1 }, step.title);
    this.node = create('article', {}, this.heading);
    this.node.addEventListener('click', ({ target }) => {
      const settings = (target as Element).closest('[data-set]')?.getAttribute('data-set');
      if (!settings) return;
      director.set(JSON.parse(settings) as Settings);
      this.refresh();
    });
    this.#append(step.blocks);
  }

  readonly refresh = (): void => {
    if (refreshNumbers(this.node, this.director)) fitWideBlocks(this.node);
  };

  /** Up to and including the first prediction. */
  #append(blocks: Block[]): void {
    for (const [index, block] of blocks.entries()) {
      this.node.append(this.#view(block, blocks.slice(index + 1)));
      if (block.kind === 'predict') break;
    }
    this.refresh();
  }

  #view(block: Block, rest: Block[]): HTMLElement {
    switch (block.kind) {
      case 'prose':
        return markup('div', block.content);
      case 'try':
        return create(
          'section',
          { class: 'try' },
          create('h3', {}, 'Try it'),
          markup('div', block.content),
        );
      case 'product':
        return productView(block, this.director, this.resumed, this.refresh);
      case 'exercise':
        return exerciseView(block, this.director, this.refresh, this.onSolved);
      case 'predict': {
        const view = predictionView(block, () => {
          this.resumed = false;
          this.director.set(block.then);
          this.#append(rest);
          fitWideBlocks(this.node);
          // Scrolls the panel alone, and never the page round it.
          const scroller = this.node.parentElement;
          const choices = view.querySelector<HTMLElement>('.choices');
          if (scroller && choices) scroller.scrollTop = choices.offsetTop - 12;
        });
        return view;
      }
    }
  }
}
