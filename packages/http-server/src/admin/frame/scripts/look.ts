/**
 * Has the form for a new mapping look at the repository without leaving the page, so that a typed token stays. The
 * server draws the result, with or without this.
 */
export const lookScript: string = `{
  const form = document.querySelector("#found")?.closest("form")
  let latest = 0
  let lookedAt = form?.elements.repositoryUrl.value

  const look = async (moveOn) => {
    const turn = ++latest
    lookedAt = form.elements.repositoryUrl.value
    const body = new URLSearchParams(new FormData(form))
    body.set("look", "1")
    form.querySelector(".primary").classList.add("busy")
    const text = await fetch(form.action, { method: "POST", body }).then((response) => response.text(), () => "")
    if (turn !== latest) return
    const page = new DOMParser().parseFromString(text, "text/html")
    // The session has ended, or the server is away. Sending the form says which.
    if (!page.querySelector("#found")) {
      form.append(Object.assign(document.createElement("input"), { type: "hidden", name: "look", value: "1" }))
      return form.submit()
    }
    const focused = document.activeElement.id
    for (const old of document.querySelectorAll("main > .banner, form .error")) old.remove()
    for (const old of form.querySelectorAll("[aria-invalid]")) old.removeAttribute("aria-invalid")
    for (const part of ["#found", "#by-hand", ".buttons"]) form.querySelector(part).replaceWith(page.querySelector(part))
    for (const error of page.querySelectorAll(".error")) {
      const field = form.elements[error.id.replace("-error", "")]
      field.after(error)
      field.ariaInvalid = "true"
      field.closest("details")?.setAttribute("open", "")
    }
    form.before(...page.querySelectorAll("main > .banner.bad"))
    const next = moveOn && (form.querySelector("[aria-invalid]") ?? form.querySelector("#found #publicPath"))
    ;(next || document.getElementById(focused))?.focus()
  }

  const showUrl = () => {
    const url = form.querySelector("[data-base]")
    if (url) url.textContent = url.dataset.base + form.elements.publicPath.value.trim().replace(/^\\/+/, "")
  }

  form?.addEventListener("submit", (event) => {
    if (event.submitter?.name !== "look" && form.elements.repositoryUrl.value === lookedAt) return
    event.preventDefault()
    event.stopPropagation()
    look(true)
  })
  form?.addEventListener("input", ({ target, inputType }) => {
    if (target.name === "repositoryUrl" && inputType === "insertFromPaste") look(false)
    if (target.matches("select[name=gitRef]")) look(false)
    if (target.matches("select[name=repositoryFilePath]")) {
      const { publicPath, suggestedPath } = form.elements
      const isSuggested = publicPath.value === suggestedPath.value
      suggestedPath.value = suggestedPath.value.replace(/[^/]*$/, () => target.value.split("/").pop())
      if (isSuggested) publicPath.value = suggestedPath.value
    }
    showUrl()
  })
}`
