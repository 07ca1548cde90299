// What passes between this chunk and the module of web/files/, which reads the files.
import type { FileProblem, OpenedCamera } from '../api.ts';

/** A file, with its path if it came in a folder. */
export interface Source {
  name: string;
  blob: Blob;
}

export interface Refusal {
  opened: false;
  problems: FileProblem[];
  /** One more file may mend it. */
  lacksCompanion: boolean;
}

export interface Contents {
  opened: true;
  /** Of what was left out. */
  problems: FileProblem[];
  cameras: OpenedCamera[];
  notes: string[];
  points: number;
  triangles: number;
  up: number[];
  size: number;
  /** A file has no image size, so the given one is used, or a guess. */
  lacksSize: boolean;
}

export type Report = Refusal | Contents;

/** In the order in which they are called. */
export interface FileMethods {
  /** The image size for files that have none. Either may be empty. */
  begin(width: string, height: string): void;
  /** For every file, before any is sent. Says whether its bytes are wanted. */
  announce(name: string, size: string): boolean;
  append(slice: Uint8Array, wholeSize: string): void;
  end(name: string): void;
  /** A few milliseconds of reading. Gives the share that is done, and 1 at the end. */
  step(): number;
  report(): Report;
  /** For the page's `takeScene`. */
  scene(): Uint8Array;
}
