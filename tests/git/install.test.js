import { test } from 'node:test';
import { pathToFileURL } from 'node:url';
import { install, servesThePlayground, whileServing } from '../package/installed.js';
import { freshRepository } from '../package/support.js';

test('installed from a git URL, the package builds itself and runs', () =>
  whileServing(
    install('from-git', `git+${pathToFileURL(freshRepository())}`),
    servesThePlayground,
  ));
