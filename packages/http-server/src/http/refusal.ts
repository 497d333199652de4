/** Why a request was turned away before, or in spite of, a section's own handlers. */
export interface Refusal {
  readonly status: number
  readonly code: string
  readonly message: string
}
