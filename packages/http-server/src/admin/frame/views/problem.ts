import { html } from "../../../html/html.js"
import type { Call, View } from "../route.js"

const titles: Readonly<Record<number, string>> = {
  400: "That can't be used",
  403: "Not allowed",
  404: "Not found",
  409: "Not possible just now",
  413: "Too large",
  429: "Too many attempts",
}

/** A page that says why a request was not carried out. */
export const problemView = ({ url }: Pick<Call, "url">, status: number, message: string): View => {
  const title = titles[status] ?? "Something went wrong"
  return {
    title,
    narrow: true,
    body: html`<div class="card empty">
      <p class="mono muted">${status}</p>
      <h1>${title}</h1>
      <p>${message}</p>
      <a class="button" href="${url("/admin")}">Go to the start page</a>
    </div>`,
  }
}
