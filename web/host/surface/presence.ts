// Where an element is: on screen, near it, or far away.

// A hidden frame never gets a size, and its methods must still answer.
const SIZE_WAIT_MS = 1000;

/** A frame in another process may run its scripts before the browser has told it its size. */
export function windowHasSize(): Promise<unknown> {
  if (innerWidth > 0) return Promise.resolve();
  return new Promise((done) => {
    addEventListener('resize', done, { once: true });
    setTimeout(done, SIZE_WAIT_MS);
  });
}

export class Presence {
  #near?: boolean;
  #onScreen?: boolean;
  #hasBeenNear = false;
  onchange = (): void => {};

  constructor(
    private readonly element: Element,
    signal: AbortSignal,
  ) {
    const watch = (rootMargin: string, keep: (inside: boolean) => void): void => {
      const observer = new IntersectionObserver(
        (entries) => {
          keep(entries.at(-1)?.isIntersecting ?? false);
          this.#hasBeenNear ||= entries.some((entry) => entry.isIntersecting);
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

  /**
   * It may be on screen whatever the observers say. In a frame of another process they report
   * nothing on screen until the parent has placed the frame, just as they do for one that is far off.
   */
  get inDoubt(): boolean {
    return parent !== window && !this.#hasBeenNear && this.#inViewport();
  }

  /** Stands in until the observers have spoken, which in a background tab can take long. */
  #inViewport(): boolean {
    const { top, bottom, left, right } = this.element.getBoundingClientRect();
    return bottom > 0 && right > 0 && top < innerHeight && left < innerWidth;
  }
}
