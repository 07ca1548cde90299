// What the lessons add to dist/.
import { bundle } from '../build/bundle.ts';
import { compileCourse, forThePage } from './compile.ts';
import { subsetFonts, wholeFonts } from './fonts.ts';
import { courseChunk, courseIndex } from './site.ts';

export async function buildLessons(): Promise<{ chunk: string; files: Record<string, string> }> {
  const lessons = compileCourse().map(forThePage);
  // Only the frustum-lab command reads this, so `copy` leaves it behind.
  const forInstructors = {
    fonts: wholeFonts(),
    scormScript: await bundle('web/host/scorm/main.ts', {}),
  };
  return {
    chunk: courseChunk({ lessons, fonts: await subsetFonts(lessons) }),
    files: {
      'lessons/index.json': courseIndex(lessons),
      'instructors.mjs': `export default ${JSON.stringify(forInstructors)};\n`,
    },
  };
}
