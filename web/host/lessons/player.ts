// Where the reader is in the course. The `lesson` and `step` keys and the panel follow each other.
import { button, create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import type { ParameterRow } from '../protocol.ts';
import type { Lesson, Settings, Step } from './course.ts';
import { Director, namesIn, parseLink, writeLink } from './director.ts';
import type { Solution } from './exercise.ts';
import { contentsView, stepButtons, type Place } from './navigation.ts';
import { Panel } from './panel.ts';
import { recordSolved } from './progress.ts';
import { StepView } from './step-view.ts';

const stepAt = ({ lesson, step }: Place): Step => lesson.steps[step - 1] as Step;

const panesIn = (show?: string | null): string =>
  String(
    namesIn(show)
      .filter((pane) => pane !== 'toolbar')
      .sort(),
  );

/** Whether these are panes that the step itself would show, at its start or after an answer. */
function isOwnShow(step: Step, show?: string | null): boolean {
  const all = [step.settings, ...step.blocks.map((block) => ('then' in block ? block.then : {}))];
  return all.some(
    (settings, i) => (i === 0 || settings['show']) && panesIn(settings['show']) === panesIn(show),
  );
}

export class Player implements Feature {
  readonly #panel: Panel;
  readonly #director: Director;
  #current?: { place: Place; view: StepView };
  /** The playground as it was before the lessons, with the instructor's show, lock and theme. */
  #home: Settings = {};
  /** While the reader plays: the link to come back to. */
  #paused?: string;
  #lastSubject = '';
  readonly #subjectRows: ParameterRow[];

  constructor(
    private readonly lab: Lab,
    private readonly lessons: Lesson[],
  ) {
    this.#panel = new Panel(lab.shell, () => this.#close());
    this.#director = new Director(
      lab.element,
      (problem) => this.#panel.report(problem),
      () => lab.shell.root.matches('.narrow'),
    );
    this.#subjectRows = lab.call('parameters').filter((row) => !row.presentation);
    lab.element.addEventListener('change', () => this.#follow(), { signal: lab.signal });
    // Not on every change: a `set` would end the drag that is under way.
    lab.addEventListener('settle', () => this.#followExpressions());
    lab.signal.addEventListener('abort', () => this.#panel.hide());
    this.#follow();
  }

  open(): void {
    if (this.#paused) this.#comeBack();
    else this.#showContents();
    this.#panel.focus();
  }

  get #state(): Settings {
    return parseLink(this.lab.element.link());
  }

  /** What is looked at, apart from how it is shown: now, and by default. */
  #subjects(): [now: string, byDefault: string] {
    const rows = this.#subjectRows;
    const values = this.lab.element.get();
    const text = (of: (row: ParameterRow) => unknown) => JSON.stringify(rows.map(of));
    return [text((row) => values[row.key]), text((row) => row.default)];
  }

  #follow(): void {
    const before = this.#lastSubject;
    const [subject, defaultSubject] = this.#subjects();
    this.#lastSubject = subject;
    if (this.#director.busy) return;

    const state = this.#state;
    const place = this.#current?.place;
    if (!state['lesson']) {
      if (!place || this.#paused) return;
      // Only the key was taken away, or else a whole new state has been loaded.
      if (subject === before && isOwnShow(stepAt(place), state['show'])) this.#close();
      else this.#leave();
    } else if (
      place &&
      !this.#paused &&
      state['lesson'] === place.lesson.id &&
      Number(state['step'] ?? 1) === place.step &&
      isOwnShow(stepAt(place), state['show'])
    ) {
      this.#panel.clearProblems();
      this.#current?.view.refresh();
    } else this.#arrive(state, subject !== before && subject !== defaultSubject);
  }

  #followExpressions(): void {
    if (this.#director.busy || this.#paused) return;
    this.#director.follow();
    this.#current?.view.refresh();
  }

  /** A link or a program has named a step. `hasSubject` says that it brought a state along. */
  #arrive(state: Settings, hasSubject: boolean): void {
    const lesson = this.lessons.find(({ id }) => id === state['lesson']);
    if (!lesson) {
      this.#leave();
      this.#director.set({ lesson: null, step: null });
      this.#showContents();
      return this.#panel.report(`There is no lesson called “${state['lesson']}”.`);
    }
    const asked = Number(state['step'] ?? 1);
    const place = { lesson, step: Math.min(asked, lesson.steps.length) };
    const step = stepAt(place);
    const left = this.#current && stepAt(this.#current.place);
    const written = Boolean(state['show']) && isOwnShow(step, state['show']);
    if (!written && !(left && (this.#paused || isOwnShow(left, state['show']))))
      this.#setHome(state);
    else if (!left) {
      const own = namesIn(step.settings['lock']);
      const lock = namesIn(state['lock']).filter((key) => !own.includes(key));
      this.#setHome({ show: state['show'] ?? null, lock: String(lock) || null });
      this.#home['show'] = null;
    }
    this.#enter(place, written && hasSubject && asked === place.step);
    if (asked !== place.step) {
      this.#panel.report(
        `This lesson has ${place.step} steps, so here is its last, not step ${asked}.`,
      );
    }
  }

  #setHome(state: Settings): void {
    this.#home = { ...state, lesson: null, step: null };
    this.#director.toolbar = !state['show'] || namesIn(state['show']).includes('toolbar');
  }

  #go(place: Place): void {
    if (!this.#current) this.#setHome(this.#state);
    if (place === this.#current?.place) this.#showStep();
    else this.#enter(place);
  }

  #enter(place: Place, resumed = false): void {
    const { settings, blocks } = stepAt(place);
    this.#paused = undefined;
    this.#panel.clearProblems();
    if (resumed) {
      this.#director.release();
      this.#director.bind(settings);
    } else {
      const needsHands = blocks.some(
        (block) => block.kind === 'exercise' && block.task.form === 'goal',
      );
      const lock = [settings['lock'], needsHands ? '' : this.#home['lock']].flatMap(namesIn);
      this.#director.load({
        ...settings,
        lock: String(lock) || null,
        theme: this.#state['theme'] ?? null,
        lesson: place.lesson.id,
        step: String(place.step),
      });
    }
    const solved = (solution: Solution): void => this.#announce(place, solution);
    this.#current = { place, view: new StepView(stepAt(place), this.#director, resumed, solved) };
    // Computed settings came after the load. Loading again keeps Undo from taking them apart.
    if (!resumed) this.#director.restore(this.lab.element.link());
    this.#showStep();
  }

  #announce(place: Place, solution: Solution): void {
    recordSolved(place.lesson, solution.exercise);
    this.#panel.steps.replaceChildren(...this.#stepButtons(place));
    const detail = { lesson: place.lesson.id, step: place.step, ...solution };
    this.lab.element.dispatchEvent(new CustomEvent('solved', { detail, bubbles: true }));
  }

  #stepButtons(place: Place): Node[] {
    return stepButtons(
      this.lessons,
      place,
      (next) => this.#go(next),
      () => this.#showContents(),
    );
  }

  #showStep(): void {
    if (!this.#current) return;
    const { place, view } = this.#current;
    const chapter = `${this.lessons.indexOf(place.lesson) + 1}.${place.step}`;
    this.#panel.show(
      [
        button('All lessons', () => this.#showContents(), { class: 'lead' }),
        button('Reset step', () => this.#enter(place)),
        button('Free play', () => this.#play(), {
          title: 'Put the lesson aside, and show every pane',
        }),
      ],
      [
        create('p', { class: 'chapter' }, create('strong', {}, chapter), ` ${place.lesson.title}`),
        view.node,
      ],
      this.#stepButtons(place),
    );
  }

  #showContents(): void {
    const contents = contentsView(this.lessons, this.#current?.place, (place) => this.#go(place));
    this.#panel.show([create('span', { class: 'lead' }, 'Lessons')], [contents]);
  }

  #play(): void {
    this.#paused = this.lab.element.link();
    const { show = null, lock = null } = this.#home;
    this.#director.apply({ show, lock, lesson: null, step: null });
    const title = this.#current?.view.heading.textContent ?? '';
    this.#panel.show([
      button('Back to the lesson', () => this.#comeBack(), { class: 'primary' }),
      create('span', { class: 'lead' }, title),
    ]);
  }

  #comeBack(): void {
    const theme = this.#state['theme'] ?? null;
    this.#director.restore(writeLink({ ...parseLink(this.#paused ?? ''), theme }));
    this.#paused = undefined;
    this.#current?.view.refresh();
    this.#showStep();
  }

  #close(): void {
    const restores = this.#current && !this.#paused;
    const theme = this.#state['theme'] ?? null;
    this.#leave();
    if (restores) this.#director.restore(writeLink({ ...this.#home, theme }));
  }

  #leave(): void {
    this.#current = this.#paused = undefined;
    this.#director.release();
    this.#panel.clearProblems();
    this.#panel.hide();
  }
}
