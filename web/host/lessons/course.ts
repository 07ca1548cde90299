// What tools/lessons/ makes of web/lessons/*.md, and the panel shows. Expressions are the core's.

/** By link key. `{…}` holds an expression, and null restores the default. */
export type Settings = Record<string, string | null>;

/** HTML and MathML, as text and elements. */
export type Markup = (string | MarkupElement)[];
export type MarkupElement = [tag: string, attributes: Record<string, string>, children: Markup];

export interface Prose {
  kind: 'prose' | 'try';
  content: Markup;
}

/** What follows it in the step stays hidden until the reader has chosen. */
export interface Prediction {
  kind: 'predict';
  content: Markup;
  choices: { content: Markup; right: boolean; reply: Markup }[];
  then: Settings;
}

export interface Product {
  kind: 'product';
  factors: { name: Markup; expression: string; purpose: Markup }[];
  /** The matrix that the perspective view gets, in terms of `product`. */
  draw: string;
}

export type AnswerKind = 'numbers' | 'formula' | 'symmetric' | 'state';

export type Task =
  | { form: 'typed'; kind: AnswerKind; label: Markup }
  | { form: 'goal'; measure: string; solution: Settings }
  | { form: 'slip'; kind: AnswerKind; cells: { content: Markup; expression: string }[] };

export interface Exercise {
  kind: 'exercise';
  id: string;
  content: Markup;
  task: Task;
  expected: string;
  tolerance: number;
  /** Each answers one mistake: a wrong answer, or for a goal a condition on the state. */
  mistakes: { expression: string; reply: Markup }[];
  hint: Markup;
  solved: Markup;
  then: Settings;
}

export type Block = Prose | Prediction | Product | Exercise;

export interface Step {
  title: string;
  settings: Settings;
  blocks: Block[];
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  steps: Step[];
}
