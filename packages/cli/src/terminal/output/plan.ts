import type { ConfigPlan } from "@get-installer/core"
import { summarizePlan } from "@get-installer/core/text"

const signs = { add: "+", change: "~", deactivate: "-" }

/** A line for each change of a plan, and one for the whole. */
export const describePlan = (plan: ConfigPlan): ReadonlyArray<string> => [
  ...plan.changes.map(({ action, publicPath, details }) => `${signs[action]} ${publicPath}: ${details.join("; ")}`),
  summarizePlan(plan),
]
