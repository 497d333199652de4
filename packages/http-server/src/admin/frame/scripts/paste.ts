/** Fills in the mapping form from a pasted file address. The server reads the address, with or without this. */
export const pasteScript: string = `{
  const filled = document.querySelector("[data-reader]")
  const fields = filled?.form.elements
  const note = Object.assign(document.createElement("p"), { className: "filled", ariaLive: "polite" })
  let lastRead

  // Only a paste gets the note: leaving the field by a click must not move what is being clicked.
  const fill = async (pasted) => {
    const address = fields.repositoryUrl.value
    if (address === lastRead) return
    lastRead = address
    filled.value = ""
    const before = { gitRef: fields.gitRef.value, repositoryFilePath: fields.repositoryFilePath.value }
    const body = new URLSearchParams({ _csrf: fields._csrf.value, repositoryUrl: address })
    const reading = await fetch(filled.dataset.reader, { method: "POST", body, redirect: "error" })
      .then((response) => response.json())
      .catch(() => null)
    if (!reading || fields.repositoryUrl.value !== address) return
    for (const name in before) if (fields[name].value === before[name]) fields[name].value = reading[name]
    fields.repositoryUrl.value = lastRead = reading.repositoryUrl ?? address
    filled.value = "1"
    if (!pasted) return
    note.textContent = reading.repositoryUrl
      ? "Filled in the ref and the file."
      : "Filled in the ref and the file. They are checked against the repository when you save."
  }

  if (fields) {
    fields.repositoryUrl.parentElement.append(note)
    fields.repositoryUrl.addEventListener("change", () => fill(false))
    fields.repositoryUrl.addEventListener("input", ({ inputType }) => {
      note.textContent = ""
      if (inputType === "insertFromPaste") fill(true)
    })
  }
}`
