// Finds the markup in any part of a compiled lesson.
import type { MarkupElement } from '../../web/host/lessons/course.ts';

const isMarkupElement = (value: unknown[]): value is MarkupElement =>
  value.length === 3 &&
  typeof value[0] === 'string' &&
  typeof value[1] === 'object' &&
  !Array.isArray(value[1]) &&
  Array.isArray(value[2]);

/** Every element, at any depth. */
export function elementsOf(part: unknown): MarkupElement[] {
  if (typeof part !== 'object' || part === null) return [];
  if (Array.isArray(part) && isMarkupElement(part)) return [part, ...elementsOf(part[2])];
  return Object.values(part).flatMap(elementsOf);
}
