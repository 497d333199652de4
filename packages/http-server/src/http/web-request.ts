import * as Predicate from "effect/Predicate"

/** Whether a request's source is a Web `Request`. Not `instanceof`: some servers replace the global class. */
export const isWebRequest = (source: unknown): source is Request => Predicate.hasProperty(source, "bodyUsed")
