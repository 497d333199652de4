import type { Counts } from "@get-installer/http-server/host"
import type { Report } from "../../terminal/output/print.js"

/** The variable that makes `serve` a worker. It holds an `Assignment` as JSON. */
export const assignmentVariable = "GET_INSTALLER_WORKER"

/** What a worker is told as it starts. */
export interface Assignment {
  readonly port: number
  /** The first one writes the start-up text, since the primary never opens the catalog. */
  readonly isFirst: boolean
}

/** Why a server could not start or go on. */
export interface Fault {
  readonly code: string
  readonly message: string
}

/** A server that listens. */
export interface Listening {
  readonly port: number
  /** The start-up text, from the first process only. */
  readonly report: Report | undefined
}

/** What a worker tells the primary. */
export type FromWorker =
  | ({ readonly kind: "listening" } & Listening)
  | { readonly kind: "failed"; readonly fault: Fault }
  | { readonly kind: "counts"; readonly counts: Counts; readonly round: number }
  | { readonly kind: "wantTotal"; readonly id: number }

/** What the primary tells a worker. */
export type FromPrimary =
  | { readonly kind: "stop" }
  | { readonly kind: "wantCounts"; readonly round: number }
  | { readonly kind: "total"; readonly id: number; readonly counts: Counts }
