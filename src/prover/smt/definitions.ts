/** For each symbol, the commands that introduce it. Symbols that come in together share one list. */
export type Definitions = Record<string, string[]>;

export const defined = (name: string, term: string): Definitions => ({
  [name]: [`(define-fun ${name} () Int ${term})`],
});

/** Just the commands that these terms rest on, in a usable order. A solver pays for those that it does not need. */
export function commandsFor(terms: string[], definitions: Definitions): string[] {
  const seen = new Set<string[]>();
  const before = (text: string): string[] =>
    text.split(/[\s()]+/).flatMap((symbol) => {
      const commands = Object.hasOwn(definitions, symbol) && definitions[symbol];
      if (!commands || seen.has(commands)) return [];
      seen.add(commands);
      return [...commands.flatMap(before), ...commands];
    });
  return terms.flatMap(before);
}
