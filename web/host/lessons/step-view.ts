// The text of one step, with its buttons wired and its numbers live.
import { create } from '../dom.ts';
import type { Block, Marks, Settings } from './course.ts';
import type { Director } from './director.ts';
import { exerciseView, type ExerciseOwner } from './exercise.ts';
import { fitWideBlocks } from './fit.ts';
import { refreshNumbers } from './live.ts';
import { markup } from './markup.ts';
import { predictionView } from './prediction.ts';
import { productView } from './product.ts';
import type { Version } from './version.ts';

export interface StepOptions extends Pick<ExerciseOwner, 'solved' | 'another'> {
  /** The state came from a link, and must stay as it is. */
  resumed?: boolean;
  /** Something that the figure's marks may depend on has changed. */
  changed?: () => void;
}

export class StepView {
  readonly heading: HTMLElement;
  readonly node: HTMLElement;
  /** Those of the blocks that are showing. */
  readonly marks: Marks[] = [];
  #resumed: boolean;

  constructor(
    step: Version,
    private readonly director: Director,
    private readonly options: StepOptions,
  ) {
    this.#resumed = options.resumed ?? false;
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
    this.options.changed?.();
  };

  readonly #answered = (): void => {
    this.director.definitions['answered'] = '1';
  };

  /** Up to and including the first prediction. */
  #append(blocks: Block[]): void {
    for (const [index, block] of blocks.entries()) {
      if (block.kind === 'marks') this.marks.push(block);
      else this.node.append(this.#view(block, blocks.slice(index + 1)));
      if (block.kind === 'predict') break;
    }
    this.refresh();
  }

  #view(block: Exclude<Block, Marks>, rest: Block[]): HTMLElement {
    const { director, refresh } = this;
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
        return productView(block, director, this.#resumed, refresh);
      case 'exercise':
        return exerciseView(block, {
          ...this.options,
          director,
          refresh,
          answered: this.#answered,
        });
      case 'predict': {
        const view = predictionView(block, () => {
          this.#resumed = false;
          this.#answered();
          director.set(block.then);
          this.#append(rest);
          fitWideBlocks(this.node);
          // Scrolls the panel alone, and never the page round it.
          const scroller = this.node.closest('.page');
          const choices = view.querySelector<HTMLElement>('.choices');
          if (scroller && choices) scroller.scrollTop = choices.offsetTop - 12;
        });
        return view;
      }
    }
  }
}
