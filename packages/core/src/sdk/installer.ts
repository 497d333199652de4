import * as Context from "effect/Context"
import type { AccountOperations } from "../access/operations.js"
import { accountOperations } from "../access/operations.js"
import type { WebhookOperations } from "../automation/operations.js"
import { webhookOperations } from "../automation/operations.js"
import type { MappingOperations } from "../mappings/operations.js"
import { mappingOperations } from "../mappings/operations.js"
import type { MappingKey } from "../records/mappings/mapping.js"
import type { AsEffects, Declaration, OperationError } from "../records/operation.js"
import type { DownloadOperations } from "../serving/operations.js"
import { downloadOperations } from "../serving/operations.js"
import type { SyncOperations } from "../sync/operations.js"
import { syncOperations } from "../sync/operations.js"
import type { MaintenanceOperations, UpkeepOperations } from "../upkeep/operations.js"
import { upkeepOperations } from "../upkeep/operations.js"
import type { VersionOperations } from "../versions/operations.js"
import { versionOperations } from "../versions/operations.js"

type OrPath<Input extends ReadonlyArray<unknown>> = {
  [At in keyof Input]: "mapping" extends keyof NonNullable<Input[At]>
    ? { mapping: MappingKey } extends Input[At]
      ? Input[At] | MappingKey
      : Input[At]
    : Input[At]
}

/** The same signatures, where an input that needs no more than a mapping may be its path or id alone. */
type TakingPaths<Signatures> = {
  readonly [Name in keyof Signatures]: Signatures[Name] extends (...input: infer Input) => infer Output
    ? (...input: OrPath<Input>) => Output
    : never
}

/** The operations of all the features. */
export type FeatureOperations = MappingOperations &
  SyncOperations &
  WebhookOperations &
  VersionOperations &
  DownloadOperations &
  AccountOperations &
  UpkeepOperations

/** What each operation takes and gives. Every way in is a translation of these. */
export interface Operations extends TakingPaths<FeatureOperations> {}

/** The operations as Effects that fail with `E`. */
export type EffectOperations<E> = AsEffects<Operations, E>

/** The operations, as Effects. */
export class Installer extends Context.Tag("@get-installer/Installer")<Installer, EffectOperations<OperationError>>() {}

/** The operations that only code with the catalog at hand can call, as Effects. */
export class Maintenance extends Context.Tag("@get-installer/Maintenance")<
  Maintenance,
  AsEffects<MaintenanceOperations>
>() {}

/** The row of each of the installer's operations. The API and the pages are made from these. */
export const declarations: { readonly [Name in keyof Operations]: Declaration } = {
  ...mappingOperations,
  ...syncOperations,
  ...webhookOperations,
  ...versionOperations,
  ...downloadOperations,
  ...accountOperations,
  ...upkeepOperations,
}
