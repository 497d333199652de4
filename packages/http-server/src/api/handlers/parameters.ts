import { InvalidInput, type MappingKey, type OperationError, type PageRequest } from "@get-installer/core"
import * as Effect from "effect/Effect"
import { defaultLimit, inQuery } from "../description/parameters.js"
import { answer } from "../errors.js"

type Operation<Key, A> = (key: Key) => Effect.Effect<A, OperationError>
type Answer<A> = ReturnType<typeof answer<A, never>>

/** A list's query with a limit, since an operation that is given none returns everything. */
export const paged = <Query extends PageRequest>(query: Query): Query => ({
  ...query,
  limit: query.limit ?? defaultLimit,
})

const chooseKey = <Key>(
  inPath: Key,
  field: string,
  queried: string | undefined,
): Effect.Effect<Key | string, InvalidInput> =>
  queried === undefined || inPath === inQuery
    ? Effect.succeed(queried ?? inPath)
    : new InvalidInput({ field, message: `With "${field}" in the query, the URL must have ${inQuery} in its place.` })

/** Runs an operation on the mapping that a request names. Digits are an id, since a public path ends in `.sh`. */
export const onMapping = <A>(
  request: { readonly path: { readonly mapping: string }; readonly urlParams: { readonly path?: string | undefined } },
  operation: Operation<MappingKey, A>,
): Answer<A> => {
  const { mapping } = request.path
  const key = /^\d{1,15}$/.test(mapping) ? Number(mapping) : mapping
  return answer(Effect.flatMap(chooseKey(key, "path", request.urlParams.path), operation))
}

/** Runs an operation on the account or token that a request names. */
export const onName = <A>(
  request: { readonly path: { readonly key: string }; readonly urlParams: { readonly name?: string | undefined } },
  operation: Operation<string, A>,
): Answer<A> => answer(Effect.flatMap(chooseKey(request.path.key, "name", request.urlParams.name), operation))
