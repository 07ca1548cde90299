// Mistakes in a lesson's file, and the lines that they are on.

/** Marked adds a plea to report whatever is thrown through it. */
export const causeOf = (error: unknown): string =>
  (error instanceof Error ? error.message : String(error)).replace(/\s*Please report this .*/, '');

/** `culprit` is the piece of the file that is at fault, by which its line is found. */
export class Mistake extends Error {
  constructor(
    message: string,
    readonly culprit: string,
  ) {
    super(message);
  }
}

/** Lays whatever `work` throws on this piece of the file. */
export function blaming<Result>(culprit: string, work: () => Result): Result {
  try {
    return work();
  } catch (error) {
    throw error instanceof Mistake ? error : new Mistake(causeOf(error), culprit);
  }
}

/** Some lines of a file. */
export interface Passage {
  text: string;
  /** The number of the first, from 1. */
  line: number;
}

/** The line on which this piece starts, if the passage holds it. White space does not count. */
export function lineOf(piece: string, { text, line }: Passage): number | undefined {
  const squeezed = (some: string): string => some.replace(/\s+/g, '');
  let at = squeezed(piece) ? squeezed(text).indexOf(squeezed(piece)) : -1;
  if (at < 0) return undefined;
  return line + text.split('\n').findIndex((each) => (at -= squeezed(each).length) < 0);
}

/** One or more lines of the form `file:line: cause`. */
export class LessonError extends Error {
  constructor(...reports: string[]) {
    super(reports.join('\n'));
    // The mistake is in the lesson, so the compiler's stack would only bury it.
    this.stack = this.message;
  }
}
