// The element's methods, by postMessage, for the page that frames the playground.
import type { FrustumLabElement } from '../api.ts';
import { messageOf } from '../dom.ts';

const METHODS =
  'ready load set get link volume matrix camera trace unproject layout code open inspect evaluate check subscribe'.split(
    ' ',
  );
const EVENTS = ['change', 'solved'];
// Room for the longest paste, even if JSON has to escape all of it.
const LONGEST_MESSAGE = 2 * 65536;

interface Message {
  frustumLab?: unknown;
  id?: unknown;
  method?: unknown;
  args?: unknown;
}

/** The content of a file, as bytes or as the text in `{ name, data }`, has limits of its own. */
const withoutFiles = (key: string, value: unknown): unknown =>
  key === 'data' || value instanceof ArrayBuffer || value instanceof Uint8Array ? null : value;

export function answerParent(element: FrustumLabElement, signal: AbortSignal): void {
  let subscriber: string | undefined;
  const post = (origin: string, message: object): void =>
    parent.postMessage({ frustumLab: 1, ...message }, origin === 'null' ? '*' : origin);

  async function answer({ method, args = [] }: Message, origin: string): Promise<unknown> {
    if (typeof method !== 'string' || !METHODS.includes(method)) {
      throw new Error(`method must be one of ${METHODS.join(', ')}`);
    }
    if (!Array.isArray(args)) throw new Error('args must be an array');
    if (JSON.stringify(args, withoutFiles).length > LONGEST_MESSAGE) {
      throw new Error(
        'the message is too long: the limit is 8 KB for a link and 64 KB for a paste',
      );
    }
    await element.ready;
    if (method === 'subscribe') subscriber = origin;
    if (method === 'subscribe' || method === 'ready') return true;
    return Reflect.apply(Reflect.get(element, method) as () => unknown, element, args) as unknown;
  }

  addEventListener(
    'message',
    ({ source, origin, data }: MessageEvent<Message | null>) => {
      if (source !== parent || data?.frustumLab !== 1) return;
      const { id } = data;
      answer(data, origin).then(
        (result) => post(origin, { id, result }),
        (error) => post(origin, { id, error: messageOf(error) }),
      );
    },
    { signal },
  );
  for (const event of EVENTS) {
    const forward = ({ detail }: CustomEvent<unknown>): void => {
      if (subscriber) post(subscriber, { event, detail });
    };
    element.addEventListener(event, forward as EventListener, { signal });
  }
}
