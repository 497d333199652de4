import type { Sandbox } from "./sandbox.js"

/** One row of the table: our figure divided by another from the same round. */
export interface Measure {
  readonly name: string
  readonly beside: string
  readonly unit: string
  readonly ours: ReadonlyArray<number>
  readonly theirs: ReadonlyArray<number>
  readonly target: { readonly is: ">=" | "<=" | "<"; readonly ratio: number }
}

/** Measures that share a set-up. To add a group, write one file in groups/ and list it in main.ts. */
export interface Group {
  readonly name: string
  /** The programs that it runs. */
  readonly needs: ReadonlyArray<string>
  readonly run: (sandbox: Sandbox, options: { readonly quick: boolean }) => Promise<ReadonlyArray<Measure>>
}

/**
 * Takes one figure from each contender in each round, after a round of warm-up. The order rotates, so that a drift in
 * the machine's speed favours none. The result gives a contender's figures.
 */
export const interleave = async <Contender>(
  contenders: ReadonlyArray<Contender>,
  rounds: number,
  sample: (contender: Contender) => Promise<number>,
): Promise<(contender: Contender) => ReadonlyArray<number>> => {
  const taken: Array<{ contender: Contender; figure: number }> = []
  for (const contender of contenders) await sample(contender)
  for (let round = 0; round < rounds; round++) {
    const first = round % contenders.length
    for (const contender of [...contenders.slice(first), ...contenders.slice(0, first)]) {
      taken.push({ contender, figure: await sample(contender) })
    }
  }
  return (wanted) => taken.filter(({ contender }) => contender === wanted).map(({ figure }) => figure)
}

/** How many milliseconds some work takes. */
export const timed = async (work: () => Promise<unknown>): Promise<number> => {
  const start = performance.now()
  await work()
  return performance.now() - start
}
