import { getDefaultAutoSelectFamilyAttemptTimeout, Socket } from "node:net"
import { connectOptions } from "@get-installer/core/adapter"

/** A socket for the driver, which calls `connect(port, host)` or `connect(path)` and has no way to pass options. */
export class PatientSocket extends Socket {
  override connect(target: unknown, host?: unknown): this {
    return typeof host === "string"
      ? super.connect({ ...connectOptions(getDefaultAutoSelectFamilyAttemptTimeout()), port: Number(target), host })
      : super.connect(String(target))
  }
}
