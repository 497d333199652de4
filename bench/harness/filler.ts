/** Many small files, in folders of 50. */
export const filler = (count: number): Record<string, string> =>
  Object.fromEntries(
    Array.from({ length: count }, (_, index) => [
      `src/part-${Math.floor(index / 50)}/file-${index}.txt`,
      `File ${index}\n`,
    ]),
  )
