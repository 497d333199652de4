import { type Content, type Html, html } from "../../../html/html.js"

/** A page's title, with a line about the page and its main actions. */
export const heading = (title: Content, about?: Content, actions?: Content): Html =>
  html`<div class="heading">
    <div><h1>${title}</h1>${about && html`<p>${about}</p>`}</div>
    ${actions && html`<div class="actions">${actions}</div>`}
  </div>`
