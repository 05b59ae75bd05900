// Z3 is a development dependency: the second opinion of the tests, and the prover's rival in the benchmark.
import { init, killThreads } from "z3-solver";

export interface Solver {
  solve(question: string): Promise<"sat" | "unsat" | "unknown">;
  /** Z3's threads keep a process alive until this is called. */
  close(): Promise<void>;
}

export async function startZ3(timeoutSeconds = 240): Promise<Solver> {
  const { Z3, em } = await init();
  return {
    async solve(question) {
      const config = Z3.mk_config();
      Z3.set_param_value(config, "timeout", String(timeoutSeconds * 1000));
      const context = Z3.mk_context(config);
      const solver = Z3.mk_solver(context);
      Z3.solver_inc_ref(context, solver);
      Z3.solver_from_string(context, solver, question);
      const error = Z3.get_error_code(context);
      if (error !== 0) throw new Error(`Z3 cannot read the question: ${Z3.get_error_msg(context, error)}`);
      const answer = await Z3.solver_check(context, solver);
      return answer === 1 ? "sat" : answer === -1 ? "unsat" : "unknown";
    },
    close: () => killThreads(em),
  };
}
