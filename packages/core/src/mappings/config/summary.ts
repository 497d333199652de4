import type { ConfigChange, ConfigPlan } from "./plan.js"

/** A plan in one sentence. */
export const summarizePlan = ({ changes, unchanged }: ConfigPlan): string => {
  const to = (verb: ConfigChange["action"]): string =>
    `${changes.filter(({ action }) => action === verb).length} to ${verb}`
  return changes.length === 0
    ? `Nothing to change: ${unchanged} unchanged.`
    : `Plan: ${to("add")}, ${to("change")}, ${to("deactivate")}, ${unchanged} unchanged.`
}
