// The public face of <frustum-lab>. The package's type declarations are this file.

export type Kind = 'perspective' | 'orthographic';
export type PlaneName = 'left' | 'right' | 'bottom' | 'top' | 'near' | 'far';
export type Volume = Record<PlaneName, number>;
/** Four rows of four numbers, as on paper, acting on column vectors. */
export type Matrix = number[][];

export interface Problem {
  key: string;
  message: string;
}

export interface Outcome {
  problems: Problem[];
}

/** A value for a key of a link. `null` restores the key's default. */
export type Value = string | number | boolean | null | ArrayLike<string | number | number[]>;

export interface Trace {
  eye: number[];
  clip: number[];
  ndc: number[];
  window: number[];
  inside: boolean;
}

export interface Rect {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** In CSS pixels from the element's top left corner. */
export interface Layout {
  views: Record<string, Rect>;
  handles: Record<string, { x: number; y: number }>;
}

/** The value of an expression: a number, a vector or a matrix. */
export type Quantity = number | number[] | Matrix;

/** Names of your own for an expression, such as `{ d: 5, A: '(r, t, -d)' }`. */
export type Definitions = Record<string, string | number | number[]>;

export interface CheckOptions {
  /** What the given text may hold: arithmetic (the default), letters too, or any name. */
  kind?: 'numbers' | 'formula' | 'symmetric' | 'state';
  /** A share of each expected number. The default is 0.01. */
  tolerance?: number;
  /** For the expected value. */
  definitions?: Definitions;
  /** Those of the definitions that a formula may use as letters. */
  letters?: string[];
  /** What the values are called. An answer that names them may have any order. */
  names?: string[];
}

export interface Mark {
  verdict: 'right' | 'wrong' | 'unreadable';
  message: string;
  /** How the answer was read, such as `2·atan(1/4) = 28.07`. */
  read?: string;
  /** What an ambiguous answer may mean. Its verdict is `unreadable`. */
  choices?: string[];
}

export type Library =
  | 'opengl'
  | 'glm'
  | 'directxmath'
  | 'three'
  | 'gl-matrix'
  | 'wgpu-matrix'
  | 'glam'
  | 'unity'
  | 'numpy'
  | 'glsl'
  | 'wgsl'
  | 'hlsl'
  | 'latex'
  | 'cglm'
  | 'qt'
  | 'godot'
  | 'unreal'
  | 'babylon'
  | 'nalgebra'
  | 'cgmath'
  | 'bevy'
  | 'joml'
  | 'opentk'
  | 'dotnet'
  | 'raylib'
  | 'android';

/** One volume and convention that give a pasted matrix. A value that it does not fix is null. */
export interface Reading extends Record<PlaneName | 'fovy' | 'fovx' | 'aspect', number | null> {
  kind: Kind;
  axes: 'rh' | 'lh' | 'rh-forward';
  depth: '-1..1' | '0..1';
  reversed: boolean;
  ydown: boolean;
  /** The least and the greatest far that fit, where the printed digits leave it open. */
  farRange?: [number, number];
  /** These three are present where a view is folded in. */
  eye?: number[];
  target?: number[];
  up?: number[];
  /** For `load`. Empty if the numbers are beyond a link's limits. */
  link: string;
}

export interface Finding {
  code: string;
  severity: 'fault' | 'remark';
  message: string;
  /** The line of a program that it points at, counted from 1. */
  line: number | null;
}

export interface ImageSize {
  width: number;
  height: number;
}

export type Api = 'opengl' | 'direct3d' | 'vulkan' | 'webgpu' | 'metal';

/** The size is an image's, and also that of a window which the paste names and does not define. */
export interface InspectOptions extends Partial<ImageSize> {
  /** Whose call this is, where the text leaves it open. */
  library?: Library | undefined;
  /** For names that the paste does not define, spelled as it spells them. */
  values?: Record<string, number> | undefined;
  /** The vertex to follow, in model space. The origin by default. */
  point?: ArrayLike<number> | undefined;
  /** What the program draws with. */
  api?: Api | undefined;
}

/** Something that had to be guessed. A finding that rests on it is never a fault. */
export interface Assumption {
  name: string;
  /** A number; the name of a library or an API; or null where the message says it all. */
  value: number | string | null;
  message: string;
  /** For a library: the one taken, and then one for each other reading. */
  choices?: string[];
}

export interface Part {
  role: 'projection' | 'view' | 'model' | 'product';
  name: string;
  rows: (number | null)[][];
  line: number | null;
}

export interface Vertex extends Record<'eye' | 'clip' | 'ndc', (number | null)[]> {
  inside: boolean;
  /** For `load`: shows the camera and the vertex. Empty if they are beyond a link's limits. */
  link: string;
}

export interface Difference {
  code: string;
  message: string;
}

export interface Inspection {
  /** As on paper, with null for NaN. Null if the text could not be read. */
  rows: (number | null)[][] | null;
  /** Likeliest first. */
  readings: Reading[];
  /** Faults first. */
  findings: Finding[];
  problems: Problem[];
  /** For intrinsics or a camera matrix: the size that has the principal point in its middle. */
  imageSizeGuess?: [number, number];
  /** One sentence: the likeliest cause and its fix, or that there is none. */
  summary: string;
  /** What the first projection's call was read as. */
  library: Library | null;
  assumptions: Assumption[];
  parts: Part[];
  /** Null with neither a view nor a model. */
  vertex: Vertex | null;
  /** For two projections, and empty if they agree. */
  differences: Difference[] | null;
  /** The lines of a program that played no part. */
  skipped: number[];
}

export type CameraTool =
  | 'opengl'
  | 'opencv'
  | 'colmap'
  | 'nerf'
  | 'blender'
  | 'unity'
  | 'pytorch3d'
  | 'open3d'
  | '3dgs'
  | 'gltf'
  | 'three';

export interface ToolCamera extends ImageSize {
  world_from_camera: Matrix;
  camera_from_world: Matrix;
  /** Three rows: K · (x, y, z) is (u, v, 1) times the distance. Null for an orthographic camera. */
  K: Matrix | null;
  /** K's four numbers as the tool takes them, with no signs for its axes. */
  intrinsics: { fx: number; fy: number; cx: number; cy: number } | null;
}

export type CameraFormat = 'opencv' | 'blender' | 'colmap' | 'nerf' | 'gltf';

export interface FileInput {
  /** It may be a path. */
  name: string;
  data: string | ArrayBuffer | ArrayBufferView | Blob;
}

export interface FileProblem {
  file: string;
  message: string;
}

export interface OpenedCamera extends ImageSize {
  name: string;
  /** For `load`: the pose, lens and viewport, in the file's own world. */
  link: string;
  /** What was guessed or left out, in sentences. */
  notes: string[];
}

export interface OpenResult {
  cameras: OpenedCamera[];
  problems: FileProblem[];
  /** Of the files as a whole. */
  notes: string[];
}

export interface FrustumLabElement extends HTMLElement {
  /** The methods can be called, and an element that is on screen has drawn. */
  readonly ready: Promise<void>;
  /** The defaults, then these parameters. A whole URL will do. */
  load(text: string): Outcome;
  /** Changes just these. */
  set(values: Record<string, Value | undefined>): Outcome;
  get(): Record<string, unknown>;
  /** The text after the # of this state's address. */
  link(): string;
  volume(kind?: Kind): Volume;
  matrix(kind?: Kind | 'view' | 'model'): Matrix;
  /** The selected volume's camera, in a tool's camera axes and pixel origin. */
  camera(name: CameraTool): ToolCamera;
  /** A world point at each stage of the pipeline. */
  trace(point: ArrayLike<number>, kind?: Kind): Trace;
  /** The world point at these window coordinates: x, y and depth. */
  unproject(window: ArrayLike<number>, kind?: Kind): number[];
  layout(): Layout;
  /** An expression over the current state, such as `2fn/(n - f)` or `P2 P1`. */
  evaluate(expression: string, definitions?: Definitions): Quantity;
  /** Marks an answer against an expression, and names its kind of mistake. */
  check(given: string, expected: string, options?: CheckOptions): Mark;
  /** Source text that defines `projection` as the matrix on screen. */
  code(library: Library, kind?: Kind): string;
  /** Source text, or a file's text, that sets up the pose and the lens. */
  code(library: Library | CameraFormat, kind: 'camera'): string;
  /**
   * Reads cameras, meshes and points, and looks through the first camera. The size is for files
   * that have none. If they are refused there are no cameras, `problems` says why, and nothing changes.
   */
  open(files: ArrayLike<FileInput | File>, options?: Partial<ImageSize>): Promise<OpenResult>;
  /** Reads a pasted matrix, call or program, and says what is wrong with it. */
  inspect(text: string, options?: InspectOptions): Inspection;
}

export type FrustumLabChangeEvent = CustomEvent<{ link: string }>;

export type FrustumLabSolvedEvent = CustomEvent<{
  lesson: string;
  step: number;
  exercise: string;
  attempts: number;
  /** The reader had asked for the answer. */
  revealed: boolean;
  /** Where the exercise's numbers came from, if there was a seed. */
  seed?: number;
}>;

declare global {
  interface HTMLElementTagNameMap {
    'frustum-lab': FrustumLabElement;
  }
}
