/** Shows that a form is on its way, and keeps it from being sent twice. */
export const busyScript: string = `{
  const rest = () => {
    for (const element of document.querySelectorAll(".sent, .busy")) element.classList.remove("sent", "busy")
  }

  document.addEventListener("submit", (event) => {
    const form = event.target
    if (form.method !== "post") return
    if (form.classList.contains("sent")) return event.preventDefault()
    form.classList.add("sent")
    event.submitter?.classList.add("busy")
    // A page is not told when the person stops its request.
    setTimeout(rest, 10000)
  })
  addEventListener("pageshow", rest)

  // A page that follows a sync reloads itself, which would throw away a search that is being typed.
  if (document.querySelector(".banner.working")) {
    document.querySelector("[type=search]")?.addEventListener("input", () => stop())
  }
}`
