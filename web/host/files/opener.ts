// What is open, and every way of changing that. The panel only shows it.
import type { FileProblem, ImageSize, OpenResult } from '../api.ts';
import { messageOf } from '../dom.ts';
import type { Lab } from '../runtime/lab.ts';
import { Photograph, isPhotograph, photographOf, sizeOf } from './photograph.ts';
import { Progress } from './progress.ts';
import { readSources } from './reader.ts';
import { merged } from './sources.ts';
import type { Contents, Report, Source } from './types.ts';

export interface Request {
  /** The files, or how to find them. */
  sources: Source[] | ((signal: AbortSignal) => Promise<Source[]>);
  size?: Partial<ImageSize>;
  /** By the reader, whom locks bind, and who may bring a model's files one at a time. */
  byHand: boolean;
}

type Attempt = { report: Report; scene?: Uint8Array; sources: Source[] };

const refusal = (message: string, file = ''): OpenResult => ({
  cameras: [],
  problems: [{ file, message }],
  notes: [],
});

/** Fires `change` when other files are open, and `pick` when another camera is looked through. */
export class Opener extends EventTarget {
  contents?: Contents;
  sources: Source[] = [];
  /** The camera that was looked through last. */
  picked = -1;
  readonly photograph: Photograph;
  /** Refused for want of a companion, which may come next. */
  #waiting: Source[] = [];
  #progress?: Progress;

  constructor(private readonly lab: Lab) {
    super();
    this.photograph = new Photograph(lab);
    lab.addEventListener('settle', () => this.#followState());
  }

  /** A refusal leaves everything as it was. Problems are also shown in a notice. */
  async open(request: Request): Promise<OpenResult> {
    this.#progress?.cancel();
    const progress = (this.#progress = new Progress(this.lab));
    const result = await this.#open(request, progress).catch((error: unknown) =>
      refusal(
        error instanceof WebAssembly.RuntimeError
          ? 'The files could not be read: they are damaged, or too large for this browser’s memory.'
          : messageOf(error),
      ),
    );
    // Whoever cancelled knows that they did.
    if (!progress.signal.aborted) this.#showProblems(result.problems);
    progress.cancel();
    return result;
  }

  lookThrough(index: number): void {
    const { problems } = this.lab.call('lookThrough', String(index));
    this.lab.shell.notices.showProblems(problems);
    this.lab.noticeChange();
  }

  /** Frees the scene, and goes back to a built-in one. */
  close(): void {
    this.contents = undefined;
    this.sources = this.#waiting = [];
    this.lab.call('closeScene');
    void this.photograph.show();
    this.lab.noticeChange();
    this.dispatchEvent(new Event('change'));
  }

  async #open({ sources: given, size = {}, byHand }: Request, progress: Progress) {
    const sources = Array.isArray(given) ? given : await given(progress.signal);
    if (sources.length > 0 && sources.every(isPhotograph)) return this.#addPhotographs(sources);
    const { lock = [] } = this.lab.call('get') as { lock?: string[] };
    if (byHand && lock.includes('scene'))
      return refusal('The scene is locked here, so no file can replace it.');

    const read = async (some: Source[], pixels = size): Promise<Attempt> => ({
      sources: some,
      ...(await readSources(this.lab, some, pixels, progress)),
    });
    let attempt = await (byHand ? this.#readWithCompanions(sources, read) : read(sources));

    // The pictures know the size that the cameras' file left out.
    if (attempt.report.opened && attempt.report.lacksSize && !size.width && !size.height) {
      const picture = photographOf(attempt.report.cameras[0]?.name ?? '', attempt.sources);
      const pixels = picture && (await sizeOf(picture).catch(() => undefined));
      if (pixels) attempt = await read(attempt.sources, pixels);
    }

    const { report, scene } = attempt;
    if (!report.opened || !scene) return { cameras: [], problems: report.problems, notes: [] };
    this.#take(report, scene, attempt.sources, byHand);
    return { cameras: report.cameras, problems: report.problems, notes: report.notes };
  }

  /** Files that are not whole by themselves are joined to those waiting, or to those that are open. */
  async #readWithCompanions(sources: Source[], read: (some: Source[]) => Promise<Attempt>) {
    const lacks = ({ report }: Attempt): boolean => !report.opened && report.lacksCompanion;
    let attempt = await read(sources);
    if (lacks(attempt) && this.#waiting.length > 0)
      attempt = await read(merged(this.#waiting, sources));
    // A name that is open already starts another model, and must not be mixed with this one.
    const withOpen = merged(this.sources, attempt.sources);
    const addsToOpen =
      this.sources.length > 0 && withOpen.length === this.sources.length + attempt.sources.length;
    if (
      lacks(attempt) &&
      addsToOpen &&
      attempt.sources.every(({ name }) => /points3d|\.mtl$/i.test(name))
    ) {
      const joined = await read(withOpen);
      if (joined.report.opened) attempt = joined;
    }
    this.#waiting = lacks(attempt) ? attempt.sources : [];
    return attempt;
  }

  async #addPhotographs(pictures: Source[]): Promise<OpenResult> {
    const own = photographOf(this.contents?.cameras[this.picked]?.name ?? '', pictures);
    const belongToCameras = pictures.length > 1 && this.contents !== undefined;
    if (belongToCameras || own) this.sources = merged(this.sources, pictures);
    const shown = own ?? (belongToCameras ? undefined : pictures[0]);
    await this.photograph.show(shown, shown !== own);
    return { cameras: [], problems: [], notes: [] };
  }

  #take(contents: Contents, scene: Uint8Array, sources: Source[], byHand: boolean): void {
    // The same files, read again with another size or with one more, keep their place.
    const isReread =
      this.sources.length > 0 && this.sources.every((each) => sources.includes(each));
    const index = isReread && this.picked < contents.cameras.length ? Math.max(0, this.picked) : 0;
    this.contents = contents;
    this.sources = sources;
    this.picked = -1;
    const { problems } = this.lab.call('takeScene', scene, String(index), byHand ? 'by hand' : '');
    contents.problems.push(...problems.map(({ message }) => ({ file: '', message })));
    this.dispatchEvent(new Event('change'));

    // One picture among files whose cameras do not name it is meant for them all the same.
    const pictures = sources.filter(isPhotograph);
    const isUnclaimed =
      pictures.length === 1 &&
      contents.cameras.length === 1 &&
      contents.triangles === 0 &&
      !photographOf(contents.cameras[0]?.name ?? '', pictures);
    if (!isReread || isUnclaimed)
      this.#showPhotograph(isUnclaimed ? pictures[0] : undefined, isUnclaimed);
    this.lab.display.invalidate();
    this.lab.noticeChange();
    this.#followState();
  }

  /** A camera may also be picked in the world view, by a link or by undo. */
  #followState(): void {
    const index = this.lab.call('pickedCamera');
    const isShown = this.lab.link.includes('&scene=file');
    // A camera that has been moved is still the one that its photograph is compared with.
    const picked = !isShown ? -1 : index >= 0 ? index : this.picked;
    if (picked === this.picked) return;
    this.picked = picked;
    this.dispatchEvent(new Event('pick'));
    const camera = this.contents?.cameras[picked];
    if (!this.photograph.isChosen)
      this.#showPhotograph(camera && photographOf(camera.name, this.sources));
  }

  #showPhotograph(source?: Source, isChosen = false): void {
    if (isChosen) this.photograph.isChosen = true;
    this.photograph.show(source, isChosen).catch((error: unknown) => {
      this.#showProblems([{ file: source?.name ?? '', message: messageOf(error) }]);
      return this.photograph.show();
    });
  }

  #showProblems(problems: FileProblem[]): void {
    this.lab.shell.notices.showProblems(
      problems.map(({ file, message }) => ({ key: file, message })),
    );
  }
}
