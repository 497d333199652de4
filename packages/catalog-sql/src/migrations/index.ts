import { mappingsAndVersions } from "./001-mappings-and-versions.js"
import { accountsAndAudit } from "./002-accounts-and-audit.js"
import { pinsAndHolds } from "./003-pins-and-holds.js"
import { aliasesAndOptions } from "./004-aliases-and-options.js"
import { downloads } from "./005-downloads.js"
import { webhooksAndJobs } from "./006-webhooks-and-jobs.js"
import { releaseTags } from "./007-release-tags.js"
import { hookedVersions } from "./008-hooked-versions.js"
import { headers } from "./009-headers.js"
import { signatures } from "./010-signatures.js"
import { signers } from "./011-signers.js"
import { singleSignOn } from "./012-single-sign-on.js"
import { deployKeys } from "./013-deploy-keys.js"
import { notifications } from "./014-notifications.js"
import { leaseNotes } from "./015-lease-notes.js"
import { syncedFiles } from "./016-synced-files.js"

/**
 * A catalog's format is the number of these that it has run. Each takes the engine's text type and gives statements.
 * Add to the end; never edit one that was released.
 */
export const migrations: ReadonlyArray<(text: string) => ReadonlyArray<string>> = [
  mappingsAndVersions,
  accountsAndAudit,
  pinsAndHolds,
  aliasesAndOptions,
  downloads,
  webhooksAndJobs,
  releaseTags,
  hookedVersions,
  headers,
  signatures,
  signers,
  singleSignOn,
  deployKeys,
  notifications,
  leaseNotes,
  syncedFiles,
]
