// The lessons, loaded when they are first wanted. The course itself is a chunk of its own.
import type { Feature, Lab } from '../runtime/lab.ts';
import type { Course } from './course.ts';
import { Player } from './player.ts';
import { STYLES } from './styles.ts';

let hasFonts = false;

export function start(lab: Lab, { lessons, fonts }: Course): Feature {
  for (const [face, base64] of hasFonts ? [] : Object.entries(fonts)) {
    const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
    document.fonts.add(new FontFace(`Frustum Lab Lesson ${face}`, bytes));
  }
  hasFonts = true;
  lab.addStyles(STYLES);
  return new Player(lab, lessons);
}
