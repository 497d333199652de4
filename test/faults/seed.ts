export const isLong = process.env.FAULTS === "long"
export const seed = Number(process.env.SEED ?? 8)

/** Gives numbers from 0 to 1 that follow from a seed. */
export const randomFrom = (state) => () => {
  state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0
  return state / 2 ** 32
}
