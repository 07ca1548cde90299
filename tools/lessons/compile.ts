// One Markdown file to one lesson. An error names the file and the line.
import { readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Definition, Exercise, Lesson, Settings } from '../../web/host/lessons/course.ts';
import { filesIn, fromRoot } from '../build/files.ts';
import { readBlock, readDefinitions } from './blocks.ts';
import { decodeLesson } from './decode.ts';
import { readExercise } from './exercise.ts';
import { Fields } from './fields.ts';
import { Typesetter, readSettings } from './markdown.ts';
import { LessonError, Mistake, causeOf, lineOf, type Passage } from './mistake.ts';
import type { Printed } from './tex.ts';

/** A lesson, and what only the tools need to know of it. */
export interface CompiledLesson extends Lesson {
  file: string;
  /** The id of the lesson that it asks to follow, in a course that it is added to. */
  after?: string;
  /** For each step. */
  printed: Printed[][];
  /** The lines before the first step, and then those of each step. */
  passages: Passage[];
}

interface Section extends Passage {
  /** '---', '##', '' for prose, or what follows ':::'. */
  opening: string;
}

function sectionsOf(file: string, lines: string[]): Section[] {
  const sections: Section[] = [];
  let closing: string | undefined;
  for (const [index, text] of lines.entries()) {
    // A block's text begins with the end of its opening line, so that its lines keep their numbers.
    const start = (opening: string, text = '\n') =>
      sections.push({ opening, text, line: index + 1 });
    const last = sections.at(-1);
    if (last && closing) {
      if (/^(::: |## )/.test(text)) break;
      if (text.trim() === closing) closing = undefined;
      else last.text += `${text}\n`;
    } else if (!last && text.trim() === '---') start((closing = '---'));
    else if (text.startsWith('## ')) start('##', text.slice(3).trim());
    else if (text.startsWith(':::')) {
      start(text.slice(3).trim() || ':::');
      closing = ':::';
    } else if (last?.opening === '') last.text += `${text}\n`;
    else if (text.trim()) start('', `${text}\n`);
  }
  if (closing) {
    throw new LessonError(`${file}:${sections.at(-1)?.line}: this block has no closing ${closing}`);
  }
  return sections;
}

function passagesOf(lines: string[], sections: Section[]): Passage[] {
  const starts = [1, ...sections.filter(({ opening }) => opening === '##').map(({ line }) => line)];
  return starts.map((line, index) => {
    const next = starts[index + 1] ?? lines.length + 1;
    return { line, text: lines.slice(line - 1, next - 1).join('\n') };
  });
}

/** Takes a file's sections in their order. */
class LessonBuilder {
  #settings: Settings = {};
  #definitions: Definition[] = [];
  #typesetter = new Typesetter();
  readonly #exercises = new Set<string>();
  /** The step's last exercise, which an `another` block varies. */
  #latest?: { exercise: Exercise; text: string };

  constructor(readonly lesson: CompiledLesson) {}

  take({ opening, text }: Section): void {
    if (opening === '---') return this.#takeHead(text);
    if (opening === '##') return this.#startStep(text);
    const step = this.lesson.steps.at(-1);
    if (!step) throw new Error('text comes before the first step; start one with "## Title"');
    if (opening === 'state') Object.assign(step.settings, readSettings(text));
    else if (opening === 'let') {
      // A step's own meaning for a name takes the place of the lesson's.
      const all = [...step.definitions, ...readDefinitions(text)];
      step.definitions = [...new Map(all.map((each) => [each.name, each])).values()];
    } else if (opening === 'another') {
      if (!this.#latest) throw new Error('"::: another" must follow an exercise');
      const { exercise, text: first } = this.#latest;
      exercise.others.push(readExercise(exercise.id, text, this.#typesetter, first));
    } else if (opening === '') {
      step.blocks.push({ kind: 'prose', content: this.#typesetter.paragraphs(text) });
    } else {
      const block = readBlock(opening, text, this.#typesetter);
      if (block.kind === 'exercise') {
        if (this.#exercises.has(block.id))
          throw new Error(`two exercises are called "${block.id}"`);
        this.#exercises.add(block.id);
        this.#latest = { exercise: block, text };
      }
      step.blocks.push(block);
    }
  }

  #takeHead(text: string): void {
    const fields = new Fields(text, ['title', 'summary', 'state', 'let', 'after']);
    this.lesson.title = fields.need('title');
    this.lesson.summary = fields.get('summary') ?? '';
    this.lesson.after = fields.get('after');
    this.#settings = readSettings(fields.get('state') ?? '');
    this.#definitions = readDefinitions(fields.get('let') ?? '');
  }

  #startStep(title: string): void {
    this.#typesetter = new Typesetter();
    this.#latest = undefined;
    this.lesson.printed.push(this.#typesetter.printed);
    const settings = { ...this.#settings };
    this.lesson.steps.push({ title, settings, definitions: this.#definitions, blocks: [] });
  }
}

export function compileLesson(file: string, source: string): CompiledLesson {
  const fail = (cause: string): never => {
    throw new LessonError(`${file}:1: ${cause}`);
  };
  const id = basename(file, '.md').replace(/^\d+-/, '');
  if (!/^[a-z0-9-]{1,64}$/.test(id)) fail('name the file with small letters, digits and hyphens');

  // Two spaces at the end of prose ask for a line break. After a block's marks they mean nothing.
  const lines = source
    .replace(/^\uFEFF/, '')
    .normalize('NFC')
    .split(/\r\n|\r|\n/)
    .map((line) => (line.startsWith(':::') ? line.trimEnd() : line));
  const sections = sectionsOf(file, lines);
  const passages = passagesOf(lines, sections);
  const lesson = { id, title: '', summary: '', steps: [], file, printed: [], passages };
  const builder = new LessonBuilder(lesson);
  for (const section of sections) {
    try {
      builder.take(section);
    } catch (error) {
      const line = (error instanceof Mistake && lineOf(error.culprit, section)) || section.line;
      throw new LessonError(`${file}:${line}: ${causeOf(error)}`);
    }
  }
  if (!lesson.title) fail('start with "title: …" between two --- lines');
  if (lesson.steps.length === 0) fail('there is no "## Title" step');
  return lesson;
}

/**
 * The folder's lessons, in the order of the files' names, with 9 before 10. Errors call the folder
 * `name`. Every file is read, so that one run reports a mistake in each.
 */
export function compileCourse(folder = fromRoot('web/lessons'), name = folder): CompiledLesson[] {
  const files = filesIn(folder, /\.md$/)
    .filter((file) => !/(^|\/)(README\.md$|node_modules\/|\.)/.test(file))
    .sort((a, b) => a.localeCompare(b, 'en', { numeric: true }));
  const lessons: CompiledLesson[] = [];
  const reports: string[] = [];
  for (const file of files) {
    const path = join(name, file);
    try {
      const lesson = compileLesson(path, decodeLesson(path, readFileSync(join(folder, file))));
      if (lessons.some(({ id }) => id === lesson.id)) {
        reports.push(`${lesson.file}:1: another lesson has the id "${lesson.id}"`);
      }
      lessons.push(lesson);
    } catch (error) {
      reports.push(causeOf(error));
    }
  }
  if (reports.length > 0) throw new LessonError(...reports);
  return lessons;
}

/** Only what the panel needs. */
export const forThePage = ({ id, title, summary, steps }: Lesson): Lesson => ({
  id,
  title,
  summary,
  steps,
});
