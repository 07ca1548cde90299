// The licences of everything that is compiled or bundled into dist/.
import { filesIn, readText } from './files.ts';

/** `gathered` is a folder in which CMake has put further licences, each under its library's name. */
export function thirdPartyNotices(imguiFolder: string, glmFolder: string, gathered: string): string {
  const stb = readText(imguiFolder, 'imstb_truetype.h');
  const mit = readText('LICENSE').replace(/^[^]*?(?=Permission is hereby)/, '');
  const licences = {
    'Dear ImGui': readText(imguiFolder, 'LICENSE.txt'),
    'stb_truetype and stb_rect_pack': /ALTERNATIVE A[^]*?(?=^-{20})/m.exec(stb)?.[0] ?? '',
    GLM: readText(glmFolder, 'copying.txt'),
    "Emscripten's runtime and musl":
      'Copyright (c) 2010-2014 Emscripten authors\n' +
      `Copyright (c) 2005-2020 Rich Felker, et al.\n\n${mit}`,
    'libc++': 'Apache License 2.0 with LLVM Exceptions: https://llvm.org/LICENSE.txt',
    'Inter (a subset)': readText('node_modules/inter-ui/LICENSE.txt'),
    ...Object.fromEntries(filesIn(gathered, /./).map((name) => [name, readText(gathered, name)])),
    "KaTeX's fonts": readText('node_modules/katex/LICENSE'),
    'marked (in the frustum-lab command)': readText('node_modules/marked/LICENSE.md'),
    'Temml (in the command)': readText('node_modules/temml/LICENSE'),
    'parse5 (in the command)': readText('node_modules/parse5/LICENSE'),
    'entities (in the command)': readText('node_modules/entities/LICENSE'),
    'fflate (in the command)': readText('node_modules/fflate/LICENSE'),
    uqr: readText('node_modules/uqr/LICENSE'),
  };
  return Object.entries(licences)
    .map(([name, text]) => `${name}\n${'='.repeat(name.length)}\n\n${text.trim()}\n`)
    .join('\n\n');
}
