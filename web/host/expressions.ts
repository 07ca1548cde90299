// `evaluate` and `check`, as calls to the tools module. The element makes them, and so does
// `frustum-lab lessons`, which has no page.
import type { CheckOptions, Definitions, Mark, Quantity } from './api.ts';
import type { Caller, ToolMethods } from './protocol.ts';

type Tools = Caller<ToolMethods>;

export const wordsOf = (definitions?: Definitions): string[] =>
  Object.entries(definitions ?? {}).map(([name, value]) => `${name}=${String(value)}`);

export const evaluate = (
  tools: Tools,
  link: string,
  expression: string,
  definitions?: Definitions,
): Quantity => tools.call('evaluate', link, expression, ...wordsOf(definitions));

export function check(
  tools: Tools,
  link: string,
  given: string,
  expected: string,
  options?: CheckOptions,
): Mark {
  const { kind = 'numbers', tolerance = 0.01, names = [], letters = [] } = options ?? {};
  const details = [kind, tolerance, names, letters].map(String) as [string, string, string, string];
  return tools.call('check', link, given, expected, ...details, ...wordsOf(options?.definitions));
}
