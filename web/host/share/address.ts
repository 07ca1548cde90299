// Where the playground lives for the people who will get the link.
import { create } from '../dom.ts';
import { recall, remember } from './memory.ts';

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
  readonly #own?: URL;
  #given?: URL;

  /** A site that bundles the element has no playground of its own. */
  constructor(own: string | undefined) {
    this.#own = own ? new URL(own) : undefined;
    if (!this.#isPublic) this.#given = parsePage(recall().address ?? '');
  }

  get #isPublic(): boolean {
    return this.#own !== undefined && isPublic(this.#own);
  }

  get #page(): URL | undefined {
    return this.#given ?? this.#own;
  }

  get script(): string {
    const page = this.#page;
    return page && isWeb(page) ? new URL('frustum-lab.js', page).href : 'frustum-lab.js';
  }

  of(link: string): string {
    return `${this.#page?.href ?? 'index.html'}#${link}`;
  }

  /** Asks for a public address, if this copy's own would work for nobody else. */
  field(): Node[] {
    if (this.#isPublic) return [];
    const input = create('input', {
      type: 'url',
      placeholder: 'https://example.edu/graphics/frustum-lab/',
      value: this.#given?.href,
    });
    const problem = create('span', { role: 'status' });
    input.oninput = () => {
      this.#given = parsePage(input.value);
      remember({ address: this.#given?.href });
      for (const follow of this.followers) follow();
    };
    input.onchange = () => {
      problem.textContent =
        input.value && !this.#given ? 'An address starts with https:// or http://' : '';
    };
    const reason = this.#own
      ? 'This copy runs only on your machine.'
      : 'This site has no page for the playground.';
    const words = `${reason} For links that others can open, give the address of the copy on your site:`;
    return [create('label', { class: 'muted address' }, words, input), problem];
  }
}
