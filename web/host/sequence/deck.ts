// The slides of the state's sequence, and the changes to them. The state's link is their only home,
// so whatever carries a link carries them too. The core reads and writes that text.
import { messageOf } from '../dom.ts';
import type { Slide } from '../protocol.ts';
import type { Lab } from '../runtime/lab.ts';

const valueIn = (link: string, key: string): string => new URLSearchParams(link).get(key) ?? '';

export class Deck {
  slides: Slide[] = [];
  /** From 0. */
  index = 0;
  /** While it is set, the slides outlast a load, so that they can be gathered from other links. */
  gathering = false;
  onchange = (): void => {};
  #text = '';
  #slide = '';
  #requests?: string[];
  /** The changes that this makes itself need no answer. */
  #busy = false;

  constructor(private readonly lab: Lab) {
    this.#follow();
    lab.addEventListener('settle', () => this.#follow(), { signal: lab.signal });
  }

  /** Whether the figure is as the present slide keeps it. */
  get isAtSlide(): boolean {
    return this.slides[this.index]?.link === this.#figure;
  }

  go(index: number, pace: 'smoothly' | 'at once' = 'smoothly'): void {
    const slide = this.slides[index];
    if (!slide) return;
    const { lab } = this;
    if (valueIn(lab.link, 'sequence') !== this.#text) this.#keep(this.slides, this.index);
    this.index = index;
    const link = lab.tools.call('atSlide', lab.link, slide.link, String(index + 1));
    this.#slide = valueIn(link, 'slide');
    this.#quietly(() => {
      lab.call('glide', link, this.#mayMove ? pace : 'at once');
      lab.display.invalidate();
      lab.noticeChange();
    });
    this.onchange();
  }

  /** Keeps the figure as a new slide, after the present one. */
  add(): boolean {
    const index = this.slides.length === 0 ? 0 : this.index + 1;
    const slides = [...this.slides];
    slides.splice(index, 0, { caption: '', link: this.#figure });
    return this.#keep(slides, index);
  }

  setCaption(caption: string): boolean {
    return this.#change({ caption });
  }

  /** Keeps the figure in place of the present slide's. */
  update(): boolean {
    return this.#change({ link: this.#figure });
  }

  move(by: number): void {
    const slides = [...this.slides];
    slides.splice(this.index + by, 0, ...slides.splice(this.index, 1));
    this.#keep(slides, this.index + by);
  }

  /** Gives the function that takes the removal back. */
  remove(): () => void {
    const { slides, index } = this;
    const rest = slides.filter((_, i) => i !== index);
    this.#keep(rest, Math.max(0, index - 1));
    this.go(this.index);
    return () => {
      const restored = [...this.slides];
      const place = Math.min(index, restored.length);
      restored.splice(place, 0, ...slides.slice(index, index + 1));
      if (this.#keep(restored, place)) this.go(place);
    };
  }

  /** Puts the slides back into a state that a load has left without them. */
  stopGathering(): void {
    this.gathering = false;
    this.#keep(this.slides, this.index);
  }

  /** Out of sight no frames are drawn, so a smooth step would never arrive. */
  get #mayMove(): boolean {
    const { top, bottom } = this.lab.shell.scroller.getBoundingClientRect();
    const isSeen = !document.hidden && bottom > 0 && top < innerHeight;
    return isSeen && !matchMedia('(prefers-reduced-motion: reduce)').matches;
  }

  get #figure(): string {
    return this.lab.tools.call('slideOf', this.lab.link);
  }

  #change(changes: Partial<Slide>): boolean {
    const slides = this.slides.map((old, i) => (i === this.index ? { ...old, ...changes } : old));
    return this.#keep(slides, this.index);
  }

  /** Writes these slides into the state. If they do not fit in a link, says so and changes nothing. */
  #keep(slides: Slide[], index: number): boolean {
    const { lab } = this;
    try {
      const words = slides.flatMap(({ caption, link }) => [caption, link]);
      this.#text = lab.tools.call('writeSlides', ...words);
    } catch (error) {
      lab.shell.notices.show(messageOf(error));
      return false;
    }
    [this.slides, this.index] = [slides, index];
    const sequence = this.#text ? `sequence=${this.#text}` : 'sequence';
    this.#quietly(() => lab.set([sequence, `slide=${index + 1}`]));
    this.#slide = valueIn(lab.link, 'slide');
    this.onchange();
    return true;
  }

  #quietly(change: () => unknown): void {
    this.#busy = true;
    try {
      change();
    } finally {
      this.#busy = false;
    }
  }

  /** Answers a change from elsewhere: a link, the API, or the reader's hand. */
  #follow(): void {
    if (this.#busy) return;
    const { lab } = this;
    const [text = '', slide = ''] = ['sequence', 'slide'].map((key) => valueIn(lab.link, key));
    if (!text && this.gathering) return this.onchange();
    const [isNew, hasMoved] = [text !== this.#text, slide !== this.#slide];
    [this.#text, this.#slide] = [text, slide];
    if (isNew) {
      const { slides, problem } = lab.tools.call('slides', lab.link);
      this.slides = slides;
      if (problem) lab.shell.notices.show(`The sequence is damaged: ${problem}`);
    }
    this.index = Math.max(0, Math.min(Number(slide || 1), this.slides.length) - 1);
    this.onchange();

    // A link that the playground wrote holds the figure too. One that was typed may leave it to the
    // slide, and so does `set({ slide })`.
    const wasLoaded = lab.requests !== this.#requests && lab.requests.length === 1;
    this.#requests = lab.requests;
    if (!wasLoaded && (isNew || hasMoved)) this.go(this.index);
    else if (wasLoaded && this.#figure === lab.tools.call('slideOf', '')) {
      this.go(this.index, 'at once');
    }
  }
}
