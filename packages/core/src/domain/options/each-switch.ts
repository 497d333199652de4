import * as Record from "effect/Record"
import { defaultSwitches, type SwitchChanges, type Switches } from "./switches.js"

/** One Schema for each switch. */
export const switchFields = <Field>(field: Field): Record<keyof Switches, Field> =>
  Record.map(defaultSwitches, () => field)

/** The switches after some changes. */
export const applySwitches = (before: Switches, changes: SwitchChanges): Switches =>
  Record.map(defaultSwitches, (_, name) => changes[name] ?? before[name])
