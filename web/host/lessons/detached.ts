// A playground with no figure: only a state, which the tools module changes and measures. Steps are
// opened in it for the handout, and by `frustum-lab lessons`, without disturbing any reader.
import type { Outcome } from '../api.ts';
import { check, evaluate } from '../expressions.ts';
import type { Caller, ToolMethods } from '../protocol.ts';
import type { Playground } from './director.ts';

export function detachedPlayground(tools: Caller<ToolMethods>): Playground {
  let link = '';
  function apply(base: string, assignments: string[]): Outcome {
    const outcome = tools.call('apply', base, ...assignments);
    link = outcome.link;
    return outcome;
  }
  return {
    link: () => link,
    load: (text) => apply('', text.split('&').filter(Boolean)),
    set: (values) =>
      apply(
        link,
        Object.entries(values).map(([key, value]) =>
          value === null ? key : `${key}=${value as string}`,
        ),
      ),
    evaluate: (expression, definitions) => evaluate(tools, link, expression, definitions),
    check: (given, expected, options) => check(tools, link, given, expected, options),
  };
}
