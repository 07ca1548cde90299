// Where the reader is in the course. The `lesson` and `step` keys and the panel follow each other.
import { button, create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { arrivalOf, isOwnShow, withoutRequests, type Arrival } from './arrival.ts';
import type { Lesson, Settings } from './course.ts';
import { Director, namesIn, parseLink, writeLink } from './director.ts';
import type { Solution } from './exercise.ts';
import { Handout, type Reading } from './handout.ts';
import { showMarks } from './marks.ts';
import { contentsView, neighbours, stepButtons } from './navigation.ts';
import { openStep, prepareStep } from './opening.ts';
import { Panel } from './panel.ts';
import { Progress } from './progress.ts';
import { StepView } from './step-view.ts';
import { anotherSeed, countOfVersions, stepAt, type Place } from './version.ts';

/** How a step begins. "Reset step" begins it so again. */
interface Start {
  place: Place;
  seed: string | null;
  /** What a link laid over the step's own state. */
  further?: Settings;
  /** The versions that "Another one" has been through. */
  seen?: Set<string>;
}

export class Player implements Feature {
  readonly #panel: Panel;
  readonly #director: Director;
  readonly #progress: Progress;
  readonly #handout: Handout;
  readonly #subjectKeys: string[];
  #current?: Start & { view: StepView };
  /** The playground as it was before the lessons, with the instructor's show and lock. */
  #home: Settings = {};
  /** The reader's own seed. "Another one" leaves it for one step only. */
  #seed: string | null = null;
  /** While the reader plays: the link to come back to. */
  #paused?: string;
  #lastSubject = '';

  constructor(
    private readonly lab: Lab,
    private readonly lessons: Lesson[],
  ) {
    this.#panel = new Panel(lab, { close: () => this.#close(), turn: (by) => this.#turn(by) });
    this.#progress = new Progress(lab.element);
    this.#subjectKeys = lab.tools.call('subject-keys');
    this.#director = new Director(
      withoutRequests(lab),
      (problem) => this.#panel.report(problem),
      this.#subjectKeys,
      () => ({
        isRoomy: this.#panel.leavesRoom,
        hasToolbar: namesIn(this.#home['show'] ?? 'toolbar').includes('toolbar'),
      }),
    );
    const reading = (): Reading | undefined => {
      const current = this.#paused ? undefined : this.#current;
      return (
        current && {
          ...current,
          lesson: current.place.lesson,
          seed: this.#seed,
          director: this.#director,
        }
      );
    };
    this.#handout = new Handout(lab, reading);
    showMarks(lab, this.#director, () => reading()?.view.marks);
    lab.addEventListener('change', () => this.#follow());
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
    return parseLink(this.lab.link);
  }

  /** How the reader likes things shown, which no step changes. */
  get #looks(): Settings {
    const { theme = null, present = null } = this.#state;
    return { theme, present };
  }

  #follow(): void {
    const state = this.#state;
    const requests = this.lab.requests.splice(0);
    const before = this.#lastSubject;
    this.#lastSubject = String(this.#subjectKeys.map((key) => state[key]));
    if (this.#director.busy) return;

    const current = this.#paused ? undefined : this.#current;
    const inPlace = current && isOwnShow(stepAt(current.place), state['show']);
    if (!state['lesson']) {
      // Only the key was taken away, or else a whole new state has been loaded.
      if (inPlace && this.#lastSubject === before) this.#close();
      else if (current) this.#leave();
    } else if (
      inPlace &&
      state['lesson'] === current.place.lesson.id &&
      Number(state['step'] ?? 1) === current.place.step &&
      (state['seed'] ?? null) === current.seed
    ) {
      this.#panel.clearProblems();
      current.view.refresh();
    } else this.#arrive(state, arrivalOf(this.lab, requests));
  }

  #followExpressions(): void {
    if (this.#director.busy || this.#paused) return;
    this.#director.follow();
    this.#current?.view.refresh();
  }

  /** A link or a program has named a step. */
  #arrive(state: Settings, { named, further, isWhole }: Arrival): void {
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
    const staysInCourse = left && (this.#paused || isOwnShow(left, state['show']));
    if (!written && !staysInCourse) this.#home = state;
    else if (!left) {
      // A link from within a step shows the step's panes and locks. The rest are the instructor's.
      const own = this.#director.locksIn(step.settings['lock']);
      const lock = namesIn(state['lock']).filter((key) => !own.includes(key));
      const toolbar = namesIn(state['show']).includes('toolbar');
      this.#home = { lock: String(lock) || null, show: toolbar ? null : '' };
    }
    if (!staysInCourse || 'seed' in named) this.#seed = state['seed'] ?? null;

    const start = { place, seed: this.#seed };
    if (written && isWhole && asked === place.step) this.#enter(start, true);
    else this.#enter({ ...start, further });
    if (asked !== place.step) {
      this.#panel.report(
        `This lesson has ${place.step} steps, so here is its last, not step ${asked}.`,
      );
    } else if (named['show'] && !written && !isWhole && !this.lab.embedded) {
      this.#panel.note('Each step picks its own panes. Those of your link show under Free play.');
    }
  }

  #go(place: Place): void {
    if (!this.#current) {
      this.#home = this.#state;
      this.#seed = this.#home['seed'] ?? null;
    }
    if (place === this.#current?.place) this.#showStep();
    else this.#enter({ place, seed: this.#seed });
  }

  /** Says whether a step was showing. */
  #turn(by: 'previous' | 'next'): boolean {
    if (!this.#current?.view.node.isConnected) return false;
    const place = neighbours(this.lessons, this.#current.place)[by];
    if (place) this.#go(place);
    return true;
  }

  /** With `resumed`, the state is a link's, and stays. */
  #enter(start: Start, resumed = false): void {
    const { place, seed, further } = start;
    const director = this.#director;
    this.#paused = this.#current = undefined;
    this.#panel.clearProblems();
    const version = resumed
      ? prepareStep(director, place, seed)
      : openStep(director, place, { ...this.#looks, seed, lock: this.#home['lock'] });
    if (resumed) director.bind(version.settings);
    const view = new StepView(version, director, {
      resumed,
      changed: () => this.lab.stage.invalidate(),
      solved: (solution) => this.#announce(start, solution),
      another: countOfVersions(stepAt(place)) > 1 ? () => this.#another(start) : undefined,
    });
    if (further) director.override(further);
    // Computed settings came after the load. Loading again keeps Undo from taking them apart.
    if (!resumed) director.restore(this.lab.link);
    this.#current = { ...start, view };
    view.refresh();
    this.#showStep();
  }

  #another({ place, seed, seen = new Set() }: Start): void {
    this.#enter({ place, seed: anotherSeed(place, seed, seen), seen });
  }

  #announce({ place, seed }: Start, solution: Solution): void {
    this.#progress.record(place.lesson, solution.exercise);
    this.#panel.showSteps(this.#stepButtons(place));
    const numbers = seed === null ? {} : { seed: Number(seed) };
    const detail = { lesson: place.lesson.id, step: place.step, ...solution, ...numbers };
    this.lab.element.dispatchEvent(new CustomEvent('solved', { detail, bubbles: true }));
  }

  #stepButtons(place: Place): Node[] {
    const go = (next?: Place): void => (next ? this.#go(next) : this.#showContents());
    return stepButtons(this.lessons, this.#progress, place, go);
  }

  #showStep(): void {
    const current = this.#current;
    if (!current) return;
    const { place, view } = current;
    const chapter = `${this.lessons.indexOf(place.lesson) + 1}.${place.step}`;
    this.#panel.show(
      [
        button('All lessons', () => this.#showContents(), { class: 'lead' }),
        button('Reset step', () => this.#enter(current)),
        button('Free play', () => this.#play(), {
          title: 'Put the lesson aside, and show every pane',
        }),
        button('Print', () => this.#handout.print(), { title: 'Print this lesson as a handout' }),
      ],
      [
        create('p', { class: 'chapter' }, create('strong', {}, chapter), ` ${place.lesson.title}`),
        view.node,
      ],
      this.#stepButtons(place),
    );
  }

  #showContents(): void {
    const go = (place: Place): void => this.#go(place);
    const contents = contentsView(this.lessons, this.#progress, this.#current?.place, go);
    this.#panel.show([create('span', { class: 'lead' }, 'Lessons')], [contents]);
  }

  #play(): void {
    this.#paused = this.lab.link;
    const { show, lock = null } = this.#home;
    this.#director.apply({ show: show || null, lock, lesson: null, step: null });
    const title = this.#current?.view.heading.textContent ?? '';
    this.#panel.show([
      button('Back to the lesson', () => this.#comeBack(), { class: 'primary' }),
      create('span', { class: 'lead' }, title),
    ]);
  }

  #comeBack(): void {
    this.#director.restore(writeLink({ ...parseLink(this.#paused ?? ''), ...this.#looks }));
    this.#paused = undefined;
    this.#current?.view.refresh();
    this.#showStep();
  }

  #close(): void {
    const restores = this.#current && !this.#paused;
    const own = { ...this.#looks, show: this.#home['show'] || null, seed: this.#seed };
    this.#leave();
    if (restores) {
      this.#director.restore(writeLink({ ...this.#home, ...own, lesson: null, step: null }));
    }
  }

  #leave(): void {
    this.#current = this.#paused = undefined;
    this.#director.release();
    this.#panel.clearProblems();
    this.#panel.hide();
  }
}
