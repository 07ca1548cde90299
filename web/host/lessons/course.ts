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
  order: 'shuffled' | 'fixed';
  then: Settings;
}

export interface Product {
  kind: 'product';
  factors: { name: Markup; expression: string; purpose: Markup }[];
  /** The matrix that the perspective view gets, in terms of `product`. */
  draw: string;
}

export type AnswerKind = 'numbers' | 'formula' | 'symmetric' | 'state';

/**
 * `letters` are the step's own names that a formula may use, and `names` are those of the values
 * that the label asks for.
 */
export type Task =
  | { form: 'typed'; kind: AnswerKind; letters: string[]; label: Markup; names: string[] }
  | { form: 'goal'; measure: string; solution: Settings }
  | {
      form: 'slip';
      kind: AnswerKind;
      letters: string[];
      cells: { content: Markup; expression: string }[];
    };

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
  /** Laid over the step's settings. Each form of an exercise may have its own. */
  start: Settings;
  /** Other forms of it, which a seed may pick. */
  others: Exercise[];
}

export const MARK_SHAPES = [
  'point',
  'label',
  'line',
  'arrow',
  'polygon',
  'angle',
  'sphere',
] as const;
export const MARK_VIEWS = ['world', 'perspective', 'orthographic', 'side', 'top'] as const;
export const MARK_COLORS = ['accent', 'ink', 'muted', 'good', 'bad', 'x', 'y', 'z'] as const;
export const MARK_SIDES = ['above', 'below', 'left', 'right'] as const;

export interface FigureMark {
  /** An `entry` of the matrix pane, or a `control`, is ringed. The others are drawn in a view. */
  shape: (typeof MARK_SHAPES)[number] | 'entry' | 'control';
  /** An expression for its points; or a row and a column; or a control's id. */
  at: string;
  label: Markup;
  color: (typeof MARK_COLORS)[number];
  /** Where the label would like to stand. */
  side?: (typeof MARK_SIDES)[number];
  dashed: boolean;
  /** Only the part that the camera keeps is drawn. */
  kept: boolean;
}

export interface Marks {
  kind: 'marks';
  views: (typeof MARK_VIEWS)[number][];
  space: 'world' | 'eye' | 'model';
  /** They show while this is not 0. */
  condition: string;
  marks: FigureMark[];
}

export type Block = Prose | Prediction | Product | Exercise | Marks;

/** A name for the step's expressions. A seed picks a choice, and without one it is the first. */
export interface Definition {
  name: string;
  choices: string[];
}

export interface Step {
  title: string;
  settings: Settings;
  definitions: Definition[];
  blocks: Block[];
}

export interface Lesson {
  id: string;
  title: string;
  summary: string;
  /** For an instructor's lesson, the name of the folder that it was compiled from. */
  folder?: string;
  steps: Step[];
}

/** What chunks/course.js holds. `frustum-lab lessons` writes it anew. */
export interface Course {
  lessons: Lesson[];
  /** The faces of mathematics, by name, in base 64. */
  fonts: Record<string, string>;
}
