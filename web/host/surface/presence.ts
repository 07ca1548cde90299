// Where an element is: on screen, near it, or far away.

export class Presence {
  #near?: boolean;
  #onScreen?: boolean;
  onchange = (): void => {};

  constructor(
    private readonly element: Element,
    signal: AbortSignal,
  ) {
    const watch = (rootMargin: string, keep: (inside: boolean) => void): void => {
      const observer = new IntersectionObserver(
        (entries) => {
          keep(entries.at(-1)?.isIntersecting ?? false);
          this.onchange();
        },
        { rootMargin },
      );
      observer.observe(element);
      signal.addEventListener('abort', () => observer.disconnect());
    };
    watch('0px', (inside) => (this.#onScreen = inside));
    watch('50%', (inside) => (this.#near = inside));
    document.addEventListener('visibilitychange', () => this.onchange(), { signal });
  }

  get near(): boolean {
    return this.#onScreen || (this.#near ?? this.#inViewport());
  }

  get visible(): boolean {
    return !document.hidden && (this.#onScreen ?? this.#inViewport());
  }

  /** Stands in until the observers have spoken, which in a background tab can take long. */
  #inViewport(): boolean {
    const { top, bottom, left, right } = this.element.getBoundingClientRect();
    return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  }
}
