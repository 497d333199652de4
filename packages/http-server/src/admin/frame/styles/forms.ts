/** Fields and the cards that hold them. */
export const formStyle: string = `
.form > .fields, .form > fieldset, .form > .lead { padding: 1.375rem 1.5rem }
fieldset { min-width: 0; margin: 0; border: 0 }
fieldset + fieldset { border-top: 1px solid var(--line) }
.form > details { border-top: 1px solid var(--line) }
.form > details > summary { padding: .75rem 1.5rem; color: var(--muted); font-size: .875rem; font-weight: 570; cursor: pointer; outline-offset: -2px }
.form > details > summary:hover { color: var(--text) }
.form > details > .fields { padding: .25rem 1.5rem 1.375rem }
.form > .fields + .fields { padding-top: 0 }
.form > .fields:empty { display: none }
legend {
  float: left; width: 100%; margin-bottom: .875rem; padding: 0;
  color: var(--muted); font-size: .75rem; font-weight: 620; letter-spacing: .06em; text-transform: uppercase;
}
.fields { clear: both; display: grid; grid-template-columns: repeat(2, minmax(0, 1fr)); gap: 1.125rem 1rem }
.field { grid-column: 1 / -1 }
@media (min-width: 36rem) { .field.half { grid-column: auto } }
label { font-size: .875rem; font-weight: 570 }
.optional { margin-left: .5rem; color: var(--muted); font-size: .78125rem }
input[type=text], input[type=password], input[type=search], select {
  width: 100%; height: 2.375rem; padding: 0 .75rem; border: 1px solid var(--field-edge); border-radius: 7px;
  background: var(--surface); color: inherit; font-size: .875rem; outline-offset: -1px;
}
input:not(.mono), select { font-family: inherit }
.field > input:not([type=checkbox]), .field > select { display: block; margin-top: .3125rem }
textarea {
  display: block; width: 100%; margin-top: .3125rem; padding: .625rem .75rem; resize: vertical; outline-offset: -1px;
  border: 1px solid var(--field-edge); border-radius: 7px; background: var(--surface); color: inherit; font-size: .875rem;
}
.plan { margin-bottom: 1.25rem; overflow-wrap: anywhere }
::placeholder { color: var(--muted); opacity: .8 }
.field [aria-invalid] { border-color: var(--bad); --focus: var(--bad) }
.hint, .error, .filled:not(:empty) { margin-top: .3125rem; font-size: .8125rem }
.hint { color: var(--muted) }
.error { color: var(--bad); font-weight: 550 }
.filled { color: var(--good) }
.tick { display: grid; grid-template-columns: auto minmax(0, 1fr); column-gap: .625rem; align-items: center }
.tick input { width: 1.125rem; height: 1.125rem; margin: 0; accent-color: var(--accent) }
.tick p { grid-column: 2; margin-top: 0 }
.buttons { display: flex; flex-wrap: wrap; gap: .5rem; padding: 1rem 1.5rem; border-top: 1px solid var(--line); background: var(--sunken) }
.outside .buttons { padding: 0 1.5rem 1.5rem; border: 0; background: none }
.outside .buttons .button { flex: 1 }
.provider { text-align: center }
.provider .button { width: 100%; height: auto; min-height: 2.75rem; white-space: normal; overflow-wrap: anywhere }
.provider .hint { margin: 1rem 0 }
.provider + .banner { margin-top: 1rem }
/* Phones zoom in on a field whose text is smaller than this. */
@media (pointer: coarse) { input[type], select { font-size: 1rem } input[type]:not([type=checkbox]), select { height: 2.75rem } }
@media (max-width: 36rem) { .form > .fields, .form > fieldset, .form > .lead, .form > details > :is(summary, .fields), .buttons, .outside .buttons { padding-inline: 1rem } }
`
