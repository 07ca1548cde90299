// The bar under the panes: the caption with the way back and on, or the tools to edit the slides.
import { arrange, button, create, setAttributes } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import type { Deck } from './deck.ts';

const LONGEST_CAPTION = 200;

/** Not `disabled`, which would drop the focus at the last slide. */
const enable = (node: HTMLElement, enabled: boolean): void =>
  setAttributes(node, { 'aria-disabled': !enabled && 'true' });

function action(label: string, name: string, act: () => unknown, kind = ''): HTMLElement {
  const attributes = { title: name, 'aria-label': name, class: kind };
  const node = button(label, () => node.ariaDisabled !== 'true' && act(), attributes);
  return node;
}

export class Bar {
  readonly #node = create('section', { class: 'sequence', 'aria-label': 'Sequence' });
  readonly #count = create('span', { class: 'count' });
  readonly #captions = create('div', { class: 'captions' });
  readonly #spoken = create('span', { class: 'unseen', 'aria-live': 'polite' });
  readonly #field = create('input', {
    type: 'text',
    maxlength: LONGEST_CAPTION,
    'aria-label': 'Caption',
  });
  readonly #hint = create(
    'p',
    { class: 'hint' },
    'Set up the figure, and keep it as a slide. Then change it, and keep the next.',
  );

  readonly #back = action('‹', 'Previous slide', () => this.deck.go(this.deck.index - 1), 'arrow');
  readonly #on = action('›', 'Next slide', () => this.deck.go(this.deck.index + 1), 'arrow');
  readonly #steps = create('div', { class: 'group' }, this.#back, this.#count, this.#on);
  readonly #edit = action('Edit', 'Edit the sequence', () => this.edit(), 'quiet');
  readonly #add = action(
    'Keep as new slide',
    'Keep as new slide',
    () => this.#addSlide(),
    'primary',
  );
  readonly #update = action('Update', 'Update this slide to the figure', () => this.deck.update());
  readonly #earlier = action('Earlier', 'Move this slide earlier', () => this.deck.move(-1));
  readonly #later = action('Later', 'Move this slide later', () => this.deck.move(1));
  readonly #remove = action('Remove', 'Remove this slide', () => this.#removeSlide());
  readonly #share = action('Share', 'Share from the first slide', () => this.#shareAll());
  readonly #done = action('Done', 'Done editing', () => this.#finish());
  readonly #tools = create('div', { class: 'group' });

  constructor(
    private readonly lab: Lab,
    private readonly deck: Deck,
  ) {
    this.#field.oninput = () => deck.setCaption(this.#field.value) || this.#show();
    this.#field.onkeydown = (event) => {
      if (event.key === 'Enter') {
        // Or the same press would go on to work the button.
        event.preventDefault();
        this.#add.focus();
      }
      // Typing must not work the shortcuts of the page round the element.
      if (!event.key.startsWith('Page')) event.stopPropagation();
    };
    // A frame asks its course system for the height that it needs, and the bar is part of that.
    const sizes = new ResizeObserver(() => lab.dispatchEvent(new Event('resize')));
    sizes.observe(this.#node);
    lab.signal.addEventListener('abort', () => {
      sizes.disconnect();
      this.#node.remove();
    });
    deck.onchange = () => this.#show();
    this.#show();
  }

  edit(): void {
    this.deck.gathering = true;
    this.#show();
    this.#add.focus();
  }

  #finish(): void {
    this.deck.stopGathering();
    (this.#node.isConnected ? this.#on : this.lab.shell.surface).focus({ preventScroll: true });
  }

  #addSlide(): void {
    if (this.deck.add()) this.#field.focus();
  }

  #removeSlide(): void {
    const { notices } = this.lab.shell;
    const words = `Slide ${this.deck.index + 1} was removed. `;
    const restore = this.deck.remove();
    notices.show(
      words,
      button('Put it back', () => (notices.clear(), restore())),
    );
    if (this.deck.slides.length === 0) this.#add.focus();
  }

  #shareAll(): void {
    this.#finish();
    this.deck.go(0, 'at once');
    this.lab.act('host:share', 'press');
  }

  #show(): void {
    const { lab, deck } = this;
    const { slides, index, gathering } = deck;
    if (slides.length === 0 && !gathering) this.#node.remove();
    else if (!this.#node.isConnected) lab.shell.scroller.after(this.#node);
    this.#node.classList.toggle('large', !gathering && lab.link.includes('&present=1'));
    this.#node.classList.toggle('editor', gathering);

    const caption = slides[index]?.caption ?? '';
    this.#count.textContent = `${index + 1} / ${slides.length}`;
    for (const node of [this.#back, this.#earlier]) enable(node, index > 0);
    for (const node of [this.#on, this.#later]) enable(node, index < slides.length - 1);
    if (gathering) this.#showEditor(caption);
    else this.#showCaption(caption);
    lab.display.remeasure();
  }

  #showCaption(caption: string): void {
    const { slides, index } = this.deck;
    // All lie in one place, so the bar is as high as the longest, and the panes never jump. They are
    // made anew only when they change, or a selection in one would be lost.
    const shown = [...this.#captions.children];
    if (
      shown.length !== slides.length ||
      slides.some((slide, i) => slide.caption !== shown[i]?.textContent)
    ) {
      this.#captions.replaceChildren(...slides.map((slide) => create('p', {}, slide.caption)));
    }
    for (const [i, node] of [...this.#captions.children].entries()) {
      node.classList.toggle('shown', i === index);
    }
    const words = `Slide ${index + 1} of ${slides.length}. ${caption}`;
    if (this.#spoken.textContent !== words) this.#spoken.textContent = words;
    const edit = this.lab.embedded ? [] : [this.#edit];
    arrange(this.#node, [this.#steps, this.#captions, this.#spoken, ...edit]);
  }

  #showEditor(caption: string): void {
    const { slides, index, isAtSlide } = this.deck;
    if (this.#field.value !== caption) this.#field.value = caption;
    this.#field.placeholder = `Caption of slide ${index + 1}`;
    enable(this.#update, !isAtSlide);
    const forSlides = [this.#update, this.#earlier, this.#later, this.#remove, this.#share];
    const isEmpty = slides.length === 0;
    arrange(this.#tools, [this.#add, ...(isEmpty ? [] : forSlides), this.#done]);
    arrange(this.#node, [...(isEmpty ? [this.#hint] : [this.#steps, this.#field]), this.#tools]);
  }
}
