import type { Routes } from "@get-installer/core/host"
import { type Html, html } from "../../html/html.js"
import { isRead, type PublicRequest } from "../../http/reply.js"
import { wellKnown } from "./paths.js"

/** Whether a request is a browser's for `/`, and no mapping has that address. A shell gets the usual error. */
export const wantsWelcome = (routes: Routes, path: string, { method, headers }: PublicRequest): boolean =>
  path === "/" &&
  isRead(method) &&
  /\btext\/html\b/.test(headers.accept ?? "") &&
  routes.ownerOf?.(path, headers.host) === undefined

/** The page at `/`. It names no script, since anyone can see it. */
export const welcomePage = (assets: Readonly<Record<"style" | "logo", { readonly fileName: string }>>): Html =>
  html`<!doctype html>
    <html lang="en">
      <head>
        <meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <meta name="robots" content="noindex">
        <title>get-installer</title>
        <link rel="icon" href="${wellKnown}${assets.logo.fileName}">
        <link rel="stylesheet" href="${wellKnown}${assets.style.fileName}">
      </head>
      <body><main class="welcome">
        <header><img src="${wellKnown}${assets.logo.fileName}" alt="" width="40" height="40"><h1>get-installer</h1></header>
        <p>This server publishes install scripts. Each has its own address, which you get from its project.</p>
        <p><a class="button primary" href="/admin">Open the admin pages</a></p>
      </main></body>
    </html>`
