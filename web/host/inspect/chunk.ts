// The Inspect dialog: paste a matrix or a call, and read what it is and what is wrong with it.
import type { ImageSize, Inspection, Reading } from '../api.ts';
import { openDialog } from '../dialog.ts';
import { button, create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { EXAMPLES } from './examples.ts';
import { findingList, matrixTable, readingList, verdict } from './report.ts';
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
      'Sixteen numbers from a log, a debugger or a spreadsheet, or a call such as gluPerspective(45, 1.5, 0.1, 100)',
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
  #dialog?: HTMLDialogElement;
  #sizeGuess: number[] = [];

  constructor(readonly lab: Lab) {
    for (const field of [this.#text, this.#width.input, this.#height.input]) {
      field.oninput = () => this.#update();
    }
  }

  open(): void {
    const examples = Object.entries(EXAMPLES).map(([name, text]) =>
      button(name, () => {
        this.#text.value = text;
        this.#update();
      }),
    );
    this.#dialog = openDialog(
      this.lab,
      'Inspect a matrix',
      create(
        'label',
        { for: 'pasted', class: 'muted' },
        'Paste a matrix or a call, just as you have it.',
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
      this.#findings,
      this.#numbers,
    );
    this.#dialog.classList.add('inspect');
    this.lab.addStyles(styles);
    this.#text.select();
    this.#update();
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
    const result = text.trim() ? this.lab.element.inspect(text, this.#imageSize()) : undefined;
    this.#showVerdict(result);
    this.#findings.replaceChildren(
      ...(result?.findings.length ? [findingList(result.findings)] : []),
    );
    this.#numbers.replaceChildren(
      ...(result?.readings.length
        ? [readingList(result.readings, (reading) => this.#load(reading))]
        : []),
      ...(result?.rows ? [matrixTable(result.rows)] : []),
    );

    this.#sizeGuess = result?.imageSizeGuess ?? [];
    this.#size.hidden = !result?.imageSizeGuess;
    this.#guess.hidden = !this.#sizeGuess.some((pixels) => pixels >= 1);
    this.#guess.textContent = `Guess ${this.#sizeGuess.join(' × ')}`;
  }

  #showVerdict(result?: Inspection): void {
    const { words, tone } = result ? verdict(result) : { words: '', tone: '' };
    // A live region repeats what is set again, and this runs on every key.
    if (this.#verdict.textContent !== words) this.#verdict.textContent = words;
    this.#verdict.dataset.tone = tone;
    this.#text.ariaInvalid = String(tone === 'unread');
  }

  #load(reading: Reading): void {
    const { notices } = this.lab.shell;
    const { problems } = this.lab.call('adopt', reading.link);
    this.lab.noticeChange();
    this.#dialog?.close();
    if (problems.length > 0) notices.showProblems(problems);
    else notices.showBriefly('Loaded. Undo brings back what you had.');
  }
}

export const start = (lab: Lab): Feature => new Inspector(lab);
