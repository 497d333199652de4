import type { Mapping } from "@get-installer/core"
import type { Html } from "../../../html/html.js"
import { badge } from "../../frame/views/banner.js"

/** How a mapping's last sync ended, or that one is at work. */
export const syncBadge = ({ lastSyncStatus, upload }: Mapping, syncing: boolean): Html => {
  if (syncing) return badge("working", "Syncing")
  if (lastSyncStatus === "never_synced") return badge("plain", upload ? "No upload yet" : "Never synced")
  return lastSyncStatus === "success" ? badge("good", "Success") : badge("bad", "Failed")
}
