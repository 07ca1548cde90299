// What passes between the host and one instance of the wasm module. web/app/ is the other side.
// Positions are in CSS pixels from the canvas's top left corner.
import type {
  Inspection,
  Layout,
  Mark,
  Problem,
  Quantity,
  Rect,
  Trace,
  Volume,
  Matrix,
  ToolCamera,
} from './api.ts';

export type { Problem, Rect };

/** An argument of a method. */
export type Word = string | Uint8Array;

/** What every module exports: web/bridge/ is the other side. */
export interface BridgedModule {
  HEAPU8: Uint8Array;
  /** Room for the next word of a request: the method's name, then each argument. Text is UTF-8. */
  _lab_word(bytes: number): number;
  /**
   * Runs the request. Points to zero-ended JSON: `{ result }` or `{ error }`. In a result,
   * `{ $bytes, length }` stands for the bytes at that address, until the next call.
   */
  _lab_call(): number;
}

/** Emscripten's function that starts an instance of a module. */
export type Loader<Module> = (options: {
  instantiateWasm(
    imports: WebAssembly.Imports,
    receive: (instance: WebAssembly.Instance) => void,
  ): object;
}) => Promise<Module>;

/** The exports of the page's module. Each element has an instance of its own. */
export interface LabModule extends BridgedModule {
  /** The canvas to draw on. Set it before `_lab_start_graphics`; a new one may follow a stop. */
  canvas?: HTMLCanvasElement;

  /** Grows with every change of state. */
  _lab_revision(): number;
  /** Points to the link, zero-ended. Every frame of a drag needs it, so it goes round the bridge. */
  _lab_link(): number;

  /** Takes over that canvas's WebGL2 context, and makes its resources. 0 if it cannot. */
  _lab_start_graphics(longestSide: number): number;
  /** Lets go of them, lost or not. The state stays, and every method but `picture` still works. */
  _lab_stop_graphics(): void;
  /** The whole page's size in CSS pixels, and in the device's. */
  _lab_resize(width: number, height: number, bufferWidth: number, bufferHeight: number): void;
  /** Applies pending input and lays out a frame, ready to paint. Returns `Frame` bits. */
  _lab_frame(milliseconds: number): number;
  /**
   * Straight after a frame: paints onto the canvas what has changed in this part of the page, which
   * is in device pixels and has the canvas's size. Points to the left, top, right and bottom of
   * what it painted, as 32-bit integers. See `PaintRequest` in web/render/page_pass.hpp.
   */
  _lab_paint(
    left: number,
    top: number,
    width: number,
    height: number,
    isBlank: boolean,
    inOneBox: boolean,
  ): number;
  /** Points to zero-ended text: the driver's log if it has refused a shader, or else nothing. */
  _lab_shader_failure(): number;

  /** Send every pointer, also those over laid-on controls: two fingers pinch. */
  _lab_pointer(phase: Phase, id: number, x: number, y: number, bits: number): void;
  /** Zooms the world view if the point is in it, and says whether it is. `pixels` may be 0 to ask. */
  _lab_wheel(x: number, y: number, pixels: number): number;
}

export enum Phase {
  move,
  down,
  up,
  cancel,
  leave,
}

/** The bits of a pointer event. */
export enum PointerBits {
  shift = 1,
  /** The middle or right button. */
  secondary = 2,
  touch = 4,
}

export enum Frame {
  /** Something is moving: ask for another frame. */
  again = 1,
  /** `report` has something new. It is held back while a drag lasts. */
  report = 2,
  dragging = 4,
  /** Bits from here up index `CURSORS`. */
  cursorShift = 8,
}

export const CURSORS = [
  'default',
  'pointer',
  'grab',
  'grabbing',
  'ew-resize',
  'crosshair',
  'ns-resize',
] as const;

/** Something that ImGui drew, in reading order. The host lays a real, unseen DOM element over it. */
export interface Control extends Rect {
  /** Stable. A button whose id starts with `host:` is the host's to act on: see `HostCommand`. */
  id: string;
  role:
    | 'heading'
    | 'text'
    /** Acts on `press`. The DOM's click presses buttons, toggles and tabs; the pointer does not. */
    | 'button'
    | 'toggle'
    | 'tab'
    /** A `<select>`. Acts on `choose`, with the option's index. */
    | 'choice'
    /** Dragged through `_lab_pointer`, typed after a tap. Acts on `type` and `step`. */
    | 'number'
    /** Both are sliders: dragged through `_lab_pointer`, and act on `step`. */
    | 'slider'
    | 'handle'
    /** A picture or a plot that takes drags and keys. Acts on `key`, with `KeyboardEvent.key`. */
    | 'view'
    /** A picture that takes nothing. */
    | 'figure'
    /** Its cells follow it, row by row. */
    | 'table'
    /** Acts on `type` unless it is disabled. */
    | 'cell'
    /** A landmark. It holds the controls that follow it, up to the next pane or border. */
    | 'pane'
    /** The gap between panes. It drags, acts on `step`, and goes back on `press`. */
    | 'border';
  label: string;
  /** The value as text: what a screen reader says, and what typing starts from. */
  text?: string;
  /** How to operate it, or what it means. */
  hint?: string;
  /** A number's or slider's value, a choice's index, 1 for a toggle or tab that is on, or a table's column count. */
  value?: number;
  least?: number;
  greatest?: number;
  options?: string[];
  disabled?: boolean;
}

export type HostCommand =
  | 'host:lessons'
  | 'host:inspect'
  | 'host:code'
  | 'host:share'
  | 'host:copy-link'
  | 'host:full-screen'
  /** Followed by a pane's id. */
  | `host:matrices:${string}`
  /** These two are drawn only when embedded. */
  | 'host:reset'
  | 'host:open';

/** Every control takes `focus` and `blur`. `step` takes a signed count: 1 an arrow, 10 with Shift. */
export type Action = 'press' | 'choose' | 'type' | 'step' | 'key' | 'focus' | 'blur';

export interface Report {
  controls: Control[];
  /** Why edits by hand were refused since the last report. */
  problems: Problem[];
  /** A sentence on the result of the last change, for the live region. */
  summary: string;
  dark: boolean;
  /** CSS pixels to a unit of the layout. It is more than 1 with `present`, and on large screens. */
  magnification: number;
}

/** A matrix that is on the screen, for copying. */
export interface OfferedMatrix {
  pane: string;
  title: string;
  form: 'formula' | 'numbers';
  columns: number;
  /** Row by row. Each is a fraction, whose `below` may be empty, and `text` has it on one line. */
  entries: { negative: boolean; above: string; below: string; text: string }[];
  /** SVG elements that fill this width and height. */
  drawing: string;
  width: number;
  height: number;
}

export interface ParameterRow {
  key: string;
  label: string;
  type: 'number' | 'numbers' | 'flag' | 'choice' | 'names' | 'word';
  presentation: boolean;
  count: number;
  least: number;
  greatest: number;
  choices: string[];
  default: unknown;
}

/** What the page's module answers, by method: the arguments and the result. Numbers in one argument are joined by commas. */
export interface Methods {
  load(text: string): { problems: Problem[] };
  /** Each is `key=value`, or a key alone to restore its default. */
  set(...assignments: string[]): { problems: Problem[] };
  /** The same by the reader's hand, as from a dialog: the locks bind it. */
  edit(...assignments: string[]): { problems: Problem[] };
  /** Goes to this link's state as one change, whatever is locked. */
  glide(link: string, pace: 'smoothly' | 'at once'): null;
  get(): Record<string, unknown>;
  link(): string;
  /** The link that these assignments would give. The state stays as it is. */
  linkWith(...assignments: string[]): string;
  /** An empty kind is 'perspective'. */
  volume(kind: string): Volume;
  matrix(kind: string): number[][];
  trace(point: string, kind: string): Trace;
  unproject(window: string, kind: string): number[];
  layout(): Layout;
  parameters(): ParameterRow[];
  /** Takes a reading's link as an edit by hand: it can be undone, and keeps locks and the scene. */
  adopt(link: string): { problems: Problem[] };

  /** What web/files/ has read, and the camera to look through. Locks bind it unless `byHand` is empty. */
  takeScene(scene: Uint8Array, camera: string, byHand: string): { problems: Problem[] };
  lookThrough(camera: string): { problems: Problem[] };
  /** The file's camera that stands where the state's does, or −1. */
  pickedCamera(): number;
  /** Corrects the up direction and the size that the world view goes by. */
  orientScene(up: string, size: string): null;
  closeScene(): unknown;
  /** RGBA, row by row from the top. No bytes take it away. */
  photograph(width: string, pixels: Uint8Array): null;
  sceneOpacity(opacity: string): null;
  imageSize(): number[];

  /** Those of runtime/environment.ts that hold, and so of 'embedded', 'printing' and 'deferred-code'. */
  environment(...facts: string[]): null;
  /** For this width: the least height that fits the shown panes, and the height that suits them. */
  heights(width: string): { least: number; natural: number };
  /** Whether the state shows something that is drawn by the deferred part of this module. */
  needsDeferredCode(): boolean;
  report(): Report;
  /** Acts at once. Says whether the action meant anything: if not, leave a key to the browser. */
  control(id: string, action: Action, argument: string): boolean;
  undo(): unknown;
  redo(): unknown;
  /** Cancels a drag, or else leaves `zoom`. Says whether there was either. */
  escape(): boolean;
  matrices(): OfferedMatrix[];
  /** For tests. Each glyph drawn: its code point, em, x, y, width, height, and 1 if it is whole. */
  glyphs(): number[][];

  /**
   * Lays out a frame with one view ('world', 'perspective' or 'orthographic') alone over the whole
   * page, ready for `_lab_paint`.
   */
  picture(view: string): null;
  /** A standalone SVG document of 'frustum', 'top' or 'side'. */
  svg(figure: string): string;
  /** Where the TrueType fonts lie in `HEAPU8`, so that HTML panels can use them too. */
  fonts(): Record<'text' | 'strong' | 'italic' | 'roman', { address: number; bytes: number }>;
  places(also: 'controls' | ''): Places;
}

/** Where the views are, and how they see the world, for a lesson's marks. In CSS pixels. */
export interface Places {
  /** Each matrix takes the world to the page, after a divide by w. */
  views: { name: string; rect: Rect; matrix: Matrix }[];
  handles: Rect[];
  /** Null unless they were asked for. */
  controls: Control[] | null;
  magnification: number;
}

/** One end of a conversion: the camera, and how this tool writes it down. */
export interface ConversionSide extends ToolCamera {
  title: string;
  axes: string;
  /** It stores world_from_camera, and not the inverse. */
  storesPose: boolean;
  numbers: { name: string; numbers: number[] }[];
  /** Empty for a tool with no pixels. */
  origin: string;
  remark: string;
}

export interface Conversion {
  from: ConversionSide;
  to: ConversionSide;
  /** The formula's F, and its Z if it has one. */
  between: Matrix;
  world: Matrix | null;
  formula: string;
  sentence: string;
}

export interface Slide {
  caption: string;
  link: string;
}

/** What the module of web/tools/ answers. It has no state of its own, so it is given the link. */
export interface ToolMethods {
  /** The sequence of this link. `problem` is empty, or names what had to be left out. */
  slides(link: string): { slides: Slide[]; problem: string };
  /** What a slide keeps of this state. */
  slideOf(link: string): string;
  /** The link that shows a slide, counted from 1, with the panes and locks of `link`. */
  atSlide(link: string, slide: string, number: string): string;
  /** The value of the key `sequence`, from each slide's caption and link in turn. */
  writeSlides(...captionsAndLinks: string[]): string;

  camera(link: string, tool: string): ToolCamera;
  /** Each tool's title, by its name. */
  cameraTools(): Record<string, string>;
  cameraCode(link: string, library: string): string;
  cameraFormats(): { name: string; title: string; needs: string }[];
  convert(link: string, from: string, to: string): Conversion;

  /** Each definition is `name=expression`. */
  evaluate(link: string, expression: string, ...definitions: string[]): Quantity;
  check(
    link: string,
    given: string,
    expected: string,
    kind: string,
    tolerance: string,
    names: string,
    letters: string,
    ...definitions: string[]
  ): Mark;
  /** Each thing that typed text may mean, as so many numbers. */
  'read-numbers'(
    text: string,
    count: string,
  ): { meanings: { numbers: number[]; read: string }[]; problem: string };
  /** The view is the sixteen numbers of its matrix, then the four of its rectangle. */
  outline(
    link: string,
    shape: string,
    points: string,
    space: string,
    kept: string,
    view: string,
    ...definitions: string[]
  ): { points: [number, number][]; anchor: [number, number] };
  assignments(link: string): [key: string, text: string][];
  /** `set`, on a link. */
  apply(link: string, ...assignments: string[]): { link: string; problems: Problem[] };
  'subject-keys'(): string[];

  code(link: string, library: string, kind: string): string;
  /** What `code` writes for, each with what its code needs, and a heading to list it under. */
  libraries(): Record<'name' | 'title' | 'needs' | 'language', string>[];
  /** core/inspect/options.hpp says how the options are spelled. */
  inspect(text: string, ...options: string[]): Inspection;
}

/** A table of methods, such as `Methods`. */
export type MethodTable<Table> = Record<keyof Table, (...words: never[]) => unknown>;

/** A module's methods by name. */
export interface Caller<Table extends MethodTable<Table>> {
  call<Name extends keyof Table>(
    name: Name,
    ...words: Parameters<Table[Name]>
  ): ReturnType<Table[Name]>;
}
