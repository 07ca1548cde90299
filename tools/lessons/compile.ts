// One Markdown file to one lesson. An error names the file, and the line where its block starts.
import { basename } from 'node:path';
import type { Lesson, Settings, Step } from '../../web/host/lessons/course.ts';
import { filesIn, readText } from '../build/files.ts';
import { Fields, readBlock } from './blocks.ts';
import { Typesetter, readSettings } from './markdown.ts';
import type { Printed } from './tex.ts';

export interface CompiledLesson extends Lesson {
  /** For each step. */
  printed: Printed[][];
}

interface Section {
  /** '---', '##', '' for prose, or what follows ':::'. */
  opening: string;
  text: string;
  line: number;
}

class LessonError extends Error {
  constructor(file: string, line: number, cause: unknown) {
    const message = cause instanceof Error ? cause.message : String(cause);
    // Marked adds a plea to report whatever is thrown through it.
    super(`${file}:${line}: ${message.replace(/\s*Please report this to .*/, '')}`);
    // The mistake is in the lesson, so the compiler's stack would only bury it.
    this.stack = this.message;
  }
}

function sectionsOf(file: string, source: string): Section[] {
  const sections: Section[] = [];
  let closing: string | undefined;
  for (const [index, text] of source.split(/\r?\n/).entries()) {
    const start = (opening: string, text = '') => sections.push({ opening, text, line: index + 1 });
    const last = sections.at(-1);
    if (last && closing) {
      if (/^(::: |## )/.test(text)) break;
      if (text.trim() === closing) closing = undefined;
      else last.text += `${text}\n`;
    } else if (index === 0 && text.trim() === '---') start((closing = '---'));
    else if (text.startsWith('## ')) start('##', text.slice(3).trim());
    else if (text.startsWith(':::')) {
      start(text.slice(3).trim() || ':::');
      closing = ':::';
    } else if (last?.opening === '') last.text += `${text}\n`;
    else if (text.trim()) start('', `${text}\n`);
  }
  if (closing) {
    throw new LessonError(file, sections.at(-1)?.line ?? 1, `this block has no closing ${closing}`);
  }
  return sections;
}

export function compileLesson(file: string, source: string): CompiledLesson {
  const id = basename(file, '.md').replace(/^\d+-/, '');
  const lesson: CompiledLesson = { id, title: '', summary: '', steps: [], printed: [] };
  const exercises = new Set<string>();
  let shared: Settings = {};
  let typesetter = new Typesetter();

  function take({ opening, text }: Section, step?: Step): void {
    if (opening === '---') {
      const fields = new Fields(text, ['title', 'summary', 'state']);
      lesson.title = fields.need('title');
      lesson.summary = fields.get('summary') ?? '';
      shared = readSettings(fields.get('state') ?? '');
    } else if (opening === '##') {
      typesetter = new Typesetter();
      lesson.printed.push(typesetter.printed);
      lesson.steps.push({ title: text, settings: { ...shared }, blocks: [] });
    } else if (!step)
      throw new Error('text comes before the first step; start one with "## Title"');
    else if (opening === 'state') Object.assign(step.settings, readSettings(text));
    else if (opening === '')
      step.blocks.push({ kind: 'prose', content: typesetter.paragraphs(text) });
    else {
      const block = readBlock(opening, text, typesetter);
      if (block.kind === 'exercise') {
        if (exercises.has(block.id)) throw new Error(`two exercises are called "${block.id}"`);
        exercises.add(block.id);
      }
      step.blocks.push(block);
    }
  }

  if (!/^[a-z0-9-]{1,64}$/.test(id)) {
    throw new LessonError(file, 1, 'name the file with small letters, digits and hyphens');
  }
  for (const section of sectionsOf(file, source.replace(/^\uFEFF/, ''))) {
    try {
      take(section, lesson.steps.at(-1));
    } catch (error) {
      throw new LessonError(file, section.line, error);
    }
  }
  if (!lesson.title) throw new LessonError(file, 1, 'start with "title: …" between two --- lines');
  if (lesson.steps.length === 0) throw new LessonError(file, 1, 'there is no "## Title" step');
  return lesson;
}

/** In the order of the files' names. */
export function compileCourse(folder = 'web/lessons'): CompiledLesson[] {
  const lessons: CompiledLesson[] = [];
  for (const name of filesIn(folder, /\.md$/)) {
    const lesson = compileLesson(`${folder}/${name}`, readText(folder, name));
    if (lessons.some(({ id }) => id === lesson.id)) {
      throw new LessonError(`${folder}/${name}`, 1, `another lesson has the id "${lesson.id}"`);
    }
    lessons.push(lesson);
  }
  return lessons;
}
