// Z3 is a development dependency: the second opinion of the tests, and the prover's rival in the benchmark.
import { init, killThreads } from "z3-solver";
import type { Z3_context } from "z3-solver";

export interface Solver {
  /** The answer to a question, with Z3 tuned as its comments advise. */
  solve(question: string): Promise<"sat" | "unsat" | "unknown">;
  /** What the `z3` command would print for a script, with any complaint about it. */
  run(script: string): Promise<string>;
  /** Z3's threads keep a process alive until this is called. */
  close(): Promise<void>;
}

export const tunedForZ3 = (question: string): string =>
  [/^; For Z3 only.*(\(set-option .*\))$/m.exec(question)?.[1] ?? [], question].flat().join("\n");

export async function startZ3(timeoutSeconds = 240): Promise<Solver> {
  const { Z3, em } = await init();
  function freshContext(): Z3_context {
    // A script's options would outlive it.
    Z3.global_param_reset_all();
    Z3.global_param_set("timeout", String(timeoutSeconds * 1000));
    return Z3.mk_context(Z3.mk_config());
  }
  return {
    async solve(question) {
      const context = freshContext();
      const solver = Z3.mk_solver(context);
      Z3.solver_inc_ref(context, solver);
      Z3.solver_from_string(context, solver, tunedForZ3(question));
      const error = Z3.get_error_code(context);
      if (error !== 0) throw new Error(`Z3 cannot read the question: ${Z3.get_error_msg(context, error)}`);
      const answer = await Z3.solver_check(context, solver);
      return answer === 1 ? "sat" : answer === -1 ? "unsat" : "unknown";
    },
    async run(script) {
      // Z3.eval_smtlib2_string leaves the text on the stack, where it is overwritten while Z3's thread reads it.
      const [context, bytes] = [freshContext(), new TextEncoder().encode(`${script}\0`)];
      const address: number = em._malloc(bytes.length);
      new Uint8Array(em.HEAPU32.buffer).set(bytes, address);
      const printed: string = await em.async_call(em._async_Z3_eval_smtlib2_string, context, address);
      em._free(address);
      Z3.del_context(context);
      return printed.trim();
    },
    close: () => killThreads(em),
  };
}
