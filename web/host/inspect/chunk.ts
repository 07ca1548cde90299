// The Inspect dialog: paste a matrix or camera code, and read what it is and what is wrong with it.
import type { ImageSize, Inspection } from '../api.ts';
import { openDialog } from '../dialog.ts';
import { button, create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { looksLikeFile } from './camera-files.ts';
import { EXAMPLES } from './examples.ts';
import { Guesses } from './guesses.ts';
import { differenceList, partList, skippedList, vertexPath } from './program.ts';
import { findingList, matrixTable, readingList, toneOf } from './report.ts';
import styles from './styles.css';

function pixelField(label: string): { node: HTMLElement; input: HTMLInputElement } {
  const input = create('input', { type: 'number', min: 1, max: 1e6, inputmode: 'numeric' });
  return { node: create('label', {}, `${label} `, input), input };
}

class Inspector implements Feature {
  // These nodes outlive the dialog, so a paste is still there when it is opened again.
  readonly #text = create('textarea', {
    id: 'pasted',
    rows: 5,
    autofocus: true,
    spellcheck: 'false',
    autocapitalize: 'off',
    placeholder:
      'The code that sets up your camera, a whole file, or sixteen numbers from a log or a debugger',
  });
  readonly #width = pixelField('Width');
  readonly #height = pixelField('Height');
  readonly #guess = button('', () => this.#takeGuess());
  readonly #size = create(
    'fieldset',
    { class: 'row size', hidden: true },
    create('legend', {}, 'How large is the image, in pixels?'),
    this.#width.node,
    this.#height.node,
    this.#guess,
  );
  readonly #verdict = create('p', { class: 'verdict', role: 'status' });
  readonly #findings = create('div');
  readonly #numbers = create('div', { class: 'numbers' });
  readonly #guesses: Guesses;
  #dialog?: HTMLDialogElement;
  #sizeGuess: number[] = [];

  constructor(readonly lab: Lab) {
    for (const field of [this.#text, this.#width.input, this.#height.input]) {
      field.oninput = () => this.#update();
    }
    this.#guesses = new Guesses(lab.tools.call('libraries'), () => this.#update());
    this.#text.addEventListener('beforeinput', () => {
      const { selectionStart, selectionEnd, value } = this.#text;
      if (selectionEnd - selectionStart === value.length) this.#guesses.clear();
    });
    this.#text.addEventListener('input', () => void this.#openIfFile());
  }

  open(): void {
    const examples = Object.entries(EXAMPLES).map(([name, text]) =>
      button(name, () => {
        this.#text.value = text;
        this.#guesses.clear();
        this.#update();
      }),
    );
    this.#dialog = openDialog(
      this.lab,
      'Inspect a matrix or a program',
      create(
        'label',
        { for: 'pasted', class: 'muted' },
        'Paste a matrix, your camera code or a camera file, just as you have it.',
      ),
      this.#text,
      create(
        'div',
        { class: 'row examples' },
        create('span', { class: 'muted' }, 'Or try:'),
        ...examples,
      ),
      // Above the answer, so that the fields stay put while it changes.
      this.#size,
      this.#verdict,
      this.#guesses.node,
      this.#findings,
      this.#numbers,
    );
    this.#dialog.classList.add('inspect');
    this.lab.addStyles(styles);
    this.#text.select();
    this.#update();
  }

  /** A pasted camera file or mesh opens as the file would. */
  async #openIfFile(): Promise<void> {
    const text = this.#text.value;
    if (!looksLikeFile(text)) return;
    const problems = (await (await this.lab.useFiles())?.openPasted(text))?.problems;
    if (!problems || text !== this.#text.value) return;
    if (problems.length > 0) return void (this.#verdict.textContent = problems[0]?.message ?? '');
    this.#text.value = '';
    this.#dialog?.close();
  }

  #imageSize(): ImageSize | undefined {
    const [across, down] = [this.#width.input, this.#height.input];
    if (![across, down].every(({ value, validity }) => value && validity.valid)) return undefined;
    return { width: across.valueAsNumber, height: down.valueAsNumber };
  }

  #takeGuess(): void {
    [this.#width.input.valueAsNumber, this.#height.input.valueAsNumber] = this.#sizeGuess as [
      number,
      number,
    ];
    this.#update();
  }

  #update(): void {
    const text = this.#text.value;
    // The image's size is asked for only by intrinsics, and must not pass for a window's.
    const options = { ...this.#guesses.options(), ...(this.#size.hidden ? {} : this.#imageSize()) };
    const result =
      text.trim() && !looksLikeFile(text) ? this.lab.element.inspect(text, options) : undefined;
    const lines = text.split('\n');
    this.#text.rows = Math.min(Math.max(lines.length, 5), 8);
    this.#showVerdict(result);
    this.#guesses.show(text, result);
    this.#findings.replaceChildren(
      ...(result?.findings.length ? [findingList(result, (line) => this.#quote(lines, line))] : []),
    );
    this.#numbers.replaceChildren(...(result ? this.#evidence(result, lines) : []));

    // Intrinsics that come after something else find the size that was typed before.
    if (result?.imageSizeGuess && this.#size.hidden && this.#imageSize()) {
      this.#size.hidden = false;
      return this.#update();
    }
    this.#sizeGuess = result?.imageSizeGuess ?? [];
    this.#size.hidden = !result?.imageSizeGuess;
    this.#guess.hidden = !this.#sizeGuess.some((pixels) => pixels >= 1);
    this.#guess.textContent = `Guess ${this.#sizeGuess.join(' × ')}`;
  }

  #evidence(result: Inspection, lines: string[]): HTMLElement[] {
    const { differences, vertex, readings, parts, rows, skipped } = result;
    const load = (link: string): void => this.#load(link);
    const sections = [
      differences?.length && differenceList(differences),
      vertex && vertexPath(vertex, load),
      readings.length > 0 && readingList(readings, load, !vertex?.link),
      parts.length > 1 ? partList(parts) : rows && matrixTable(rows),
      skipped.length > 0 && skippedList(result, lines),
    ];
    return sections.filter((section) => section instanceof HTMLElement);
  }

  /** A line of the paste. Pressing it selects that line in the field. */
  #quote(lines: string[], line: number): HTMLElement {
    const source = lines[line - 1] ?? '';
    const node = button(
      '',
      () => {
        const start = lines.slice(0, line - 1).reduce((sum, { length }) => sum + length + 1, 0);
        this.#text.focus();
        this.#text.setSelectionRange(start, start + source.length);
        this.#text.scrollTop = (this.#text.scrollHeight * (line - 2)) / lines.length;
      },
      { class: 'line', title: 'Show this line in the paste' },
    );
    node.append(
      create('span', { class: 'muted' }, `Line ${line}`),
      ' ',
      create('code', {}, source.trim().slice(0, 200)),
    );
    return node;
  }

  #showVerdict(result?: Inspection): void {
    const [words, tone] = result ? [result.summary, toneOf(result)] : ['', ''];
    // A live region repeats what is set again, and this runs on every key.
    if (this.#verdict.textContent !== words) this.#verdict.textContent = words;
    this.#verdict.dataset.tone = tone;
    this.#text.ariaInvalid = String(tone === 'unread');
  }

  #load(link: string): void {
    const { notices } = this.lab.shell;
    const { problems } = this.lab.call('adopt', link);
    this.lab.noticeChange();
    this.#dialog?.close();
    if (problems.length > 0) notices.showProblems(problems);
    else notices.showBriefly('Loaded. Undo brings back what you had.');
  }
}

export const start = (lab: Lab): Feature => new Inspector(lab);
