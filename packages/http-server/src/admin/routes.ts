import type { PathInput } from "@effect/platform/HttpRouter"
import type { Operations } from "@get-installer/core/host"
import { assetPath, assets } from "./frame/assets.js"
import type { Call, Handler, Route } from "./frame/route.js"
import { accessFor } from "./frame/route.js"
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
import { editMappingPage, updateMapping } from "./pages/mappings/form.js"
import { createMapping, newMappingPage } from "./pages/mappings/new.js"
import { readAddress } from "./pages/mappings/pasted.js"
import { uploadPage, uploadRoute, uploadScript } from "./pages/mappings/upload.js"
import {
  removeWebhook,
  removeWebhookPage,
  rotateWebhook,
  rotateWebhookPage,
  setSigningToken,
  showWebhook,
  signingTokenPage,
} from "./pages/mappings/webhook.js"
import { callbackPath } from "./pages/single-sign-on/attempts.js"
import { beginSingleSignOn, finishSingleSignOn } from "./pages/single-sign-on/pages.js"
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

const get = (path: PathInput, operation: keyof Operations, handle: Handler): Route => ({
  method: "GET",
  path,
  ...accessFor(operation),
  handle,
})

const post = (path: PathInput, operation: keyof Operations, handle: Handler): Route => ({
  method: "POST",
  path,
  ...accessFor(operation),
  handle,
})

const form = (path: PathInput, operation: keyof Operations, page: Handler, handle: Handler): ReadonlyArray<Route> => [
  get(path, operation, page),
  { method: "POST", path, ...accessFor(operation), handle, form: page },
]

const open = (path: PathInput, handle: Handler<Call>): Route => ({ method: "GET", path, who: "anyone", handle })

const openForm = (path: PathInput, page: Handler<Call>, handle: Handler<Call>): ReadonlyArray<Route> => [
  open(path, page),
  { method: "POST", path, who: "anyone", handle, form: page },
]

/** Every route of the admin pages, and the operation whose role it needs. The router is built from this and nothing else. */
export const routes: ReadonlyArray<Route> = [
  assets.map((asset): Route => ({ method: "GET", path: assetPath(asset), who: "anyone", asset })),
  openForm("/admin/setup", setUpPage, setUp),
  openForm("/admin/login", signInPage, signIn),
  open("/admin/oidc", beginSingleSignOn),
  open(callbackPath, finishSingleSignOn),
  get("/admin/logout", "identity", signOutPage),
  post("/admin/logout", "identity", signOut),
  form("/admin/password", "identity", passwordPage, changePassword),

  get("/admin", "list", dashboardPage),
  get("/admin/mappings/:id", "show", mappingPage),
  get("/admin/mappings/:id/script", "script", downloadScript),
  post("/admin/mappings/:id/sync", "sync", syncMapping),
  post("/admin/sync", "syncAll", syncAll),
  form(uploadRoute, "publish", uploadPage, uploadScript),
  post("/admin/mappings/:id/webhook", "webhook", showWebhook),
  form("/admin/mappings/:id/webhook/rotate", "rotateWebhook", rotateWebhookPage, rotateWebhook),
  form("/admin/mappings/:id/webhook/signing-token", "setSigningToken", signingTokenPage, setSigningToken),
  form("/admin/mappings/:id/webhook/remove", "removeWebhook", removeWebhookPage, removeWebhook),
  form("/admin/mappings/new", "add", newMappingPage, createMapping),
  form("/admin/mappings/:id/edit", "edit", editMappingPage, updateMapping),
  form("/admin/mappings/:id/delete", "remove", deleteMappingPage, deleteMapping),
  post("/admin/mappings/address", "add", readAddress),

  get("/admin/mappings/:id/version", "diff", versionPage),
  post("/admin/mappings/:id/rollback", "rollback", rollBack),
  post("/admin/mappings/:id/promote", "promote", promoteVersion),
  post("/admin/mappings/:id/reject", "reject", rejectVersion),
  post("/admin/mappings/:id/publish", "promote", publishVersion),
  form("/admin/mappings/:id/revoke", "revoke", revokeVersionPage, revokeVersion),
  form("/admin/verify", "verify", verifyPage, verifyStore),
  form("/admin/prune", "prune", prunePage, pruneStore),
  form("/admin/config", "apply", configPage, applyConfig),
  // A part of the page above, and so for those who may use that.
  get("/admin/config/export", "apply", downloadConfig),

  get("/admin/accounts", "listAccounts", accountsPage),
  form("/admin/accounts/new", "createAccount", newAccountPage, createAccount),
  form("/admin/accounts/edit", "editAccount", editAccountPage, editAccount),
  form("/admin/accounts/remove", "removeAccount", removeAccountPage, removeAccount),

  get("/admin/tokens", "listTokens", tokensPage),
  form("/admin/tokens/new", "createToken", newTokenPage, createToken),
  form("/admin/tokens/revoke", "revokeToken", revokeTokenPage, revokeToken),

  get("/admin/audit", "audit", auditPage),
].flat()
