// All the lessons' style sheets, as one text.
import blocks from './blocks.css';
import exercises from './exercises.css';
import handout from './handout.css';
import marks from './marks.css';
import math from './math.css';
import navigation from './navigation.css';
import panel from './panel.css';

export const STYLES = panel + navigation + blocks + exercises + math + marks + handout;
