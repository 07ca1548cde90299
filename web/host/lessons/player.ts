// Where the reader is in the course. The `lesson` and `step` keys and the panel follow each other.
import { button, create } from '../dom.ts';
import type { Feature, Lab } from '../runtime/lab.ts';
import { arrivalOf, isOwnShow, withoutRequests, type Arrival } from './arrival.ts';
import type { Lesson, Settings } from './course.ts';
import { Director, parseLink, writeLink } from './director.ts';
import type { Solution } from './exercise.ts';
import { Handout, type Reading } from './handout.ts';
import { Home, looksOf } from './home.ts';
import { showMarks } from './marks.ts';
import { contentsView, neighbours, stepButtons, stepHeading } from './navigation.ts';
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
  readonly #home = new Home();
  /** `show` is set if it came with a link, and is not what the step would pick. */
  #current?: Start & { view: StepView; show?: string | null };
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
        hasToolbar: this.#home.hasToolbar,
      }),
    );
    const reading = (): Reading | undefined => {
      if (!this.#current || this.#paused) return undefined;
      const { place, view } = this.#current;
      return { lesson: place.lesson, seed: this.#home.seed, view, director: this.#director };
    };
    this.#handout = new Handout(lab, reading);
    showMarks(lab, this.#director, () => reading()?.view.marks);
    lab.afterChange.add(() => this.#follow());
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

  #keepsPanes(show?: string | null): boolean {
    const current = this.#current;
    return (
      !!current && (isOwnShow(stepAt(current.place), show) || (!!show && show === current.show))
    );
  }

  #follow(): void {
    const state = this.#state;
    const requests = this.lab.requests.splice(0);
    const before = this.#lastSubject;
    this.#lastSubject = String(this.#subjectKeys.map((key) => state[key]));
    if (this.#director.busy) return;

    const current = this.#paused ? undefined : this.#current;
    const inPlace = current && this.#keepsPanes(state['show']);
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
    const home = this.#home;
    // A link from an older course has the panes that its step had then. In a course's page, other
    // panes are likelier to be the instructor's.
    const isFromStep =
      !!state['show'] && (isOwnShow(step, state['show']) || (isWhole && !this.lab.embedded));
    const staysInCourse = this.#current && (this.#paused || this.#keepsPanes(state['show']));
    if (!isFromStep && !staysInCourse) home.take(state);
    else if (!this.#current)
      home.takeFromStep(state, this.#director.locksIn(step.settings['lock']));
    if (!staysInCourse || 'seed' in named) home.seed = state['seed'] ?? null;

    const resumes = isWhole && !!state['show'] && asked === place.step;
    this.#enter({ place, seed: home.seed, further: resumes ? undefined : further }, resumes);
    if (asked !== place.step) {
      this.#panel.report(
        `This lesson has ${place.step} steps, so here is its last, not step ${asked}.`,
      );
    } else if (named['show'] && !isFromStep && !isWhole && !this.lab.embedded) {
      this.#panel.note('Each step picks its own panes. Those of your link show under Free play.');
    }
  }

  #go(place: Place): void {
    if (!this.#current) {
      this.#home.take(this.#state);
      this.#home.seed = this.#state['seed'] ?? null;
    }
    if (place === this.#current?.place) this.#showStep();
    else this.#enter({ place, seed: this.#home.seed });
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
      : openStep(director, place, { ...looksOf(this.#state), seed, lock: this.#home.setup.lock });
    if (resumed) director.bind(version.settings);
    const view = new StepView(version, director, {
      resumed,
      changed: () => this.lab.display.invalidate(),
      solved: (solution) => this.#announce(start, solution),
      another: countOfVersions(stepAt(place)) > 1 ? () => this.#another(start) : undefined,
    });
    if (further) director.override(further);
    // Computed settings came after the load. Loading again keeps Undo from taking them apart.
    if (!resumed) director.restore(this.lab.link);
    this.#current = { ...start, view, show: resumed ? this.#state['show'] : undefined };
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
    this.#panel.show(
      [
        button('All lessons', () => this.#showContents(), { class: 'lead' }),
        button('Reset step', () => this.#enter(current)),
        button('Free play', () => this.#play(), {
          title: 'Put the lesson aside, and show every pane',
        }),
        button('Print', () => this.#handout.print(), { title: 'Print this lesson as a handout' }),
      ],
      [stepHeading(this.lessons, place), view.node],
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
    this.#director.apply({ ...this.#home.setup, lesson: null, step: null });
    const title = this.#current?.view.heading.textContent ?? '';
    this.#panel.show([
      button('Back to the lesson', () => this.#comeBack(), { class: 'primary' }),
      create('span', { class: 'lead' }, title),
    ]);
  }

  #comeBack(): void {
    this.#director.restore(
      writeLink({ ...parseLink(this.#paused ?? ''), ...looksOf(this.#state) }),
    );
    this.#paused = undefined;
    this.#current?.view.refresh();
    this.#showStep();
  }

  #close(): void {
    const restores = this.#current && !this.#paused;
    this.#leave();
    if (restores) this.#director.restore(this.#home.link(looksOf(this.#state)));
  }

  #leave(): void {
    this.#current = this.#paused = undefined;
    this.#director.release();
    this.#panel.clearProblems();
    this.#panel.hide();
  }
}
