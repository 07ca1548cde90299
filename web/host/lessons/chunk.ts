// The lessons, loaded when they are first wanted.
import { LESSONS, MATH_FONTS } from 'generated:lessons';
import type { Feature, Lab } from '../runtime/lab.ts';
import blockStyles from './blocks.css';
import mathStyles from './math.css';
import panelStyles from './panel.css';
import { Player } from './player.ts';

for (const [face, base64] of Object.entries(MATH_FONTS)) {
  const bytes = Uint8Array.from(atob(base64), (character) => character.charCodeAt(0));
  document.fonts.add(new FontFace(`Frustum Lab Lesson ${face}`, bytes));
}

export function start(lab: Lab): Feature {
  lab.addStyles(panelStyles + blockStyles + mathStyles);
  return new Player(lab, LESSONS);
}
