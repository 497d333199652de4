import type { PathInput } from "@effect/platform/HttpRouter"
import type { Role } from "@get-installer/core"
import { assetPath, assets } from "./frame/assets.js"
import type { Call, Handler, Route } from "./frame/route.js"
import { accountsPage } from "./pages/accounts/list.js"
import { createAccount, editAccount, editAccountPage, newAccountPage } from "./pages/accounts/manage.js"
import { changePassword, passwordPage } from "./pages/accounts/password.js"
import { removeAccount, removeAccountPage } from "./pages/accounts/remove.js"
import { setUp, setUpPage, signIn, signInPage, signOut, signOutPage } from "./pages/accounts/sign-in.js"
import { auditPage } from "./pages/audit.js"
import { applyConfig, configPage, downloadConfig } from "./pages/config.js"
import { mappingPage } from "./pages/mapping-page/page.js"
import { downloadScript } from "./pages/mapping-page/script.js"
import { dashboardPage } from "./pages/mappings/dashboard.js"
import { deleteMapping, deleteMappingPage } from "./pages/mappings/delete.js"
import { createMapping, editMappingPage, newMappingPage, updateMapping } from "./pages/mappings/form.js"
import { readAddress } from "./pages/mappings/pasted.js"
import {
  removeWebhook,
  removeWebhookPage,
  rotateWebhook,
  rotateWebhookPage,
  showWebhook,
} from "./pages/mappings/webhook.js"
import { syncAll, syncMapping } from "./pages/syncs/start.js"
import { createToken, newTokenPage } from "./pages/tokens/create.js"
import { tokensPage } from "./pages/tokens/list.js"
import { revokeToken, revokeTokenPage } from "./pages/tokens/revoke.js"
import { prunePage, pruneStore, verifyPage, verifyStore } from "./pages/upkeep.js"
import {
  promoteVersion,
  publishVersion,
  rejectVersion,
  revokeVersion,
  revokeVersionPage,
  rollBack,
} from "./pages/versions/actions.js"
import { versionPage } from "./pages/versions/page.js"

const get = (path: PathInput, who: Role, handle: Handler): Route => ({ method: "GET", path, who, handle })

const post = (path: PathInput, who: Role, handle: Handler): Route => ({ method: "POST", path, who, handle })

const form = (path: PathInput, who: Role, page: Handler, handle: Handler): ReadonlyArray<Route> => [
  get(path, who, page),
  { method: "POST", path, who, handle, form: page },
]

const openForm = (path: PathInput, page: Handler<Call>, handle: Handler<Call>): ReadonlyArray<Route> => [
  { method: "GET", path, who: "anyone", handle: page },
  { method: "POST", path, who: "anyone", handle, form: page },
]

/** Every route of the admin pages, and who may use it. The router is built from this and nothing else. */
export const routes: ReadonlyArray<Route> = [
  assets.map((asset): Route => ({ method: "GET", path: assetPath(asset), who: "anyone", asset })),
  openForm("/admin/setup", setUpPage, setUp),
  openForm("/admin/login", signInPage, signIn),
  get("/admin/logout", "viewer", signOutPage),
  post("/admin/logout", "viewer", signOut),
  form("/admin/password", "viewer", passwordPage, changePassword),

  get("/admin", "viewer", dashboardPage),
  get("/admin/mappings/:id", "viewer", mappingPage),
  get("/admin/mappings/:id/script", "viewer", downloadScript),
  post("/admin/mappings/:id/sync", "publisher", syncMapping),
  post("/admin/sync", "publisher", syncAll),
  post("/admin/mappings/:id/webhook", "admin", showWebhook),
  form("/admin/mappings/:id/webhook/rotate", "admin", rotateWebhookPage, rotateWebhook),
  form("/admin/mappings/:id/webhook/remove", "admin", removeWebhookPage, removeWebhook),
  form("/admin/mappings/new", "admin", newMappingPage, createMapping),
  form("/admin/mappings/:id/edit", "admin", editMappingPage, updateMapping),
  form("/admin/mappings/:id/delete", "admin", deleteMappingPage, deleteMapping),
  post("/admin/mappings/address", "admin", readAddress),

  get("/admin/mappings/:id/version", "viewer", versionPage),
  post("/admin/mappings/:id/rollback", "publisher", rollBack),
  post("/admin/mappings/:id/promote", "publisher", promoteVersion),
  post("/admin/mappings/:id/reject", "publisher", rejectVersion),
  post("/admin/mappings/:id/publish", "publisher", publishVersion),
  form("/admin/mappings/:id/revoke", "admin", revokeVersionPage, revokeVersion),
  form("/admin/verify", "admin", verifyPage, verifyStore),
  form("/admin/prune", "admin", prunePage, pruneStore),
  form("/admin/config", "admin", configPage, applyConfig),
  get("/admin/config/export", "admin", downloadConfig),

  get("/admin/accounts", "admin", accountsPage),
  form("/admin/accounts/new", "admin", newAccountPage, createAccount),
  form("/admin/accounts/edit", "admin", editAccountPage, editAccount),
  form("/admin/accounts/remove", "admin", removeAccountPage, removeAccount),

  get("/admin/tokens", "admin", tokensPage),
  form("/admin/tokens/new", "admin", newTokenPage, createToken),
  form("/admin/tokens/revoke", "admin", revokeTokenPage, revokeToken),

  get("/admin/audit", "admin", auditPage),
].flat()
