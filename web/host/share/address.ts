// Where the playground lives for the people who will get the link.
import { create } from '../dom.ts';

const isWeb = (url: URL): boolean => /^https?:$/.test(url.protocol);
const isPublic = (url: URL): boolean =>
  isWeb(url) && !/^(localhost|127\.[\d.]+|\[::1\])$/.test(url.hostname);

function parsePage(text: string): URL | undefined {
  try {
    const url = new URL(text);
    url.search = url.hash = '';
    if (!/(\/|\.\w+)$/.test(url.pathname)) url.pathname += '/';
    return isWeb(url) ? url : undefined;
  } catch {
    return undefined;
  }
}

export class Address {
  /** Called when the address changes. */
  readonly followers: (() => void)[] = [];
  readonly #own: URL;
  #given?: URL;

  constructor(own: string) {
    this.#own = new URL(own);
    this.#own.hash = '';
  }

  get #page(): URL {
    return this.#given ?? this.#own;
  }

  get script(): string {
    return isWeb(this.#page) ? new URL('frustum-lab.js', this.#page).href : 'frustum-lab.js';
  }

  of(link: string): string {
    return `${this.#page.href}#${link}`;
  }

  /** Asks for a public address, if this copy's own would work for nobody else. */
  field(): Node[] {
    if (isPublic(this.#own)) return [];
    const input = create('input', {
      type: 'url',
      placeholder: 'https://example.edu/graphics/frustum-lab/',
      value: this.#given?.href,
    });
    const problem = create('span', { role: 'status' });
    input.oninput = () => {
      this.#given = parsePage(input.value);
      for (const follow of this.followers) follow();
    };
    input.onchange = () => {
      problem.textContent =
        input.value && !this.#given ? 'An address starts with https:// or http://' : '';
    };
    const words =
      'This copy runs only on your machine. For links that others can open, give the address of the copy on your site:';
    return [create('label', { class: 'muted address' }, words, input), problem];
  }
}
