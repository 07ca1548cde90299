// One visit's talk with a course system, by the run-time API of SCORM 1.2.

/** Every answer is text, and 'true' means that it worked. */
interface Api {
  LMSInitialize(empty: ''): unknown;
  LMSFinish(empty: ''): unknown;
  LMSCommit(empty: ''): unknown;
  LMSGetValue(name: string): unknown;
  LMSSetValue(name: string, value: string): unknown;
}

/** The system puts its API on a window above ours, or above the one that opened ours. */
function findApi(): Api | undefined {
  const above = (start: Window): Window[] =>
    start.parent === start ? [start] : [start, ...above(start.parent)];
  const own = above(window);
  const opener = own.at(-1)?.opener as Window | null;
  for (const each of [...own, ...(opener ? above(opener) : [])]) {
    try {
      const { API } = each as Window & { API?: Api };
      if (API) return API;
    } catch {
      // A window of another origin does not let us look.
    }
  }
  return undefined;
}

/** HHHH:MM:SS */
function timespan(milliseconds: number): string {
  const seconds = Math.round(milliseconds / 1000);
  return [Math.min(seconds / 3600, 9999), (seconds / 60) % 60, seconds % 60]
    .map((part) => String(Math.floor(part)).padStart(2, '0'))
    .join(':');
}

export class Session {
  readonly #started = performance.now();
  #finished = false;

  private constructor(private readonly api: Api) {}

  /** Nothing if there is no course system, or if it refuses. */
  static begin(): Session | undefined {
    const api = findApi();
    return api && String(api.LMSInitialize('')) === 'true' ? new Session(api) : undefined;
  }

  get(name: string): string {
    return String((this.api.LMSGetValue(name) as string | null) ?? '');
  }

  /** Says whether the system took all of it. */
  save(values: Record<string, string>): boolean {
    if (this.#finished) return false;
    const all = {
      ...values,
      'cmi.core.session_time': timespan(performance.now() - this.#started),
      // Set each time, since a tab may be closed with no warning. It asks to be resumed.
      'cmi.core.exit': 'suspend',
    };
    const answers = Object.entries(all).map(([name, value]) => this.api.LMSSetValue(name, value));
    return [...answers, this.api.LMSCommit('')].every((answer) => String(answer) === 'true');
  }

  finish(): void {
    if (this.#finished) return;
    this.save({});
    this.#finished = true;
    this.api.LMSFinish('');
  }
}
