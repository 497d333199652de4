/** Colours, type and buttons: what every page stands on. */
export const baseStyle: string = `
:root {
  color-scheme: light dark;
  --page: #f5f5f1; --surface: #fff; --sunken: #fafaf7; --line: #e2e3dc; --edge: #c9ccc3; --field-edge: #8a9189;
  --text: #17201c; --muted: #59635d;
  --accent: #0b6b4b; --accent-hover: #08563c; --on-accent: #fff; --focus: #0b6b4b;
  --good: #0b6b4b; --good-wash: #e3f4ea; --bad: #ab2a20; --bad-wash: #fdeeeb;
  --warn: #7a5200; --warn-wash: #fcf3d9; --info: #1d5a9e; --info-wash: #e8f1fb; --plain-wash: #eeefea;
  --night: #101b17; --night-line: #101b17; --night-text: #eaf2ed; --night-muted: #a3b3aa; --mint: #5fe0a8;
  --shadow: 0 1px 2px #17201c0d; --radius: 10px;
  --sans: Inter, system-ui, -apple-system, "Segoe UI", Roboto, "Liberation Sans", sans-serif;
  --mono: "JetBrains Mono", ui-monospace, "SF Mono", Menlo, Consolas, "Liberation Mono", monospace;
}
@media (prefers-color-scheme: dark) {
  :root {
    --page: #0e1412; --surface: #151d1a; --sunken: #121917; --line: #26312c; --edge: #394740; --field-edge: #66766d;
    --text: #e6ede9; --muted: #9aa9a0;
    --accent: #5fe0a8; --accent-hover: #85eabd; --on-accent: #08231a; --focus: #5fe0a8;
    --good: #6fdfae; --good-wash: #143126; --bad: #ff9d91; --bad-wash: #351c19;
    --warn: #ecc66b; --warn-wash: #30280f; --info: #93c2f7; --info-wash: #15283c; --plain-wash: #222c28;
    --night: #080d0b; --night-line: #26312c; --shadow: none;
  }
}
*, ::before, ::after { box-sizing: border-box }
body, h1, h2, h3, p, ul, ol, dl, dd, pre { margin: 0 }
html { -webkit-text-size-adjust: 100% }
body { background: var(--page); color: var(--text); font: .9375rem/1.5 var(--sans); overflow-wrap: anywhere }
h1 { font-size: 1.625rem; line-height: 1.25; font-weight: 650; letter-spacing: -.02em }
h2 { font-size: 1rem; font-weight: 620; letter-spacing: -.005em }
strong { font-weight: 620 }
code, pre, .mono { font-family: var(--mono); font-variant-ligatures: none }
code { font-size: .9em }
a { color: var(--accent); text-underline-offset: .18em }
time { white-space: nowrap }
:focus-visible { outline: 2px solid var(--focus); outline-offset: 2px }
[hidden] { display: none !important }
.muted { color: var(--muted) }
.unseen { position: absolute; width: 1px; height: 1px; overflow: hidden; clip-path: inset(50%); white-space: nowrap }
.icon {
  flex: none; width: 1rem; height: 1rem;
  fill: none; stroke: currentColor; stroke-width: 1.5; stroke-linecap: round; stroke-linejoin: round;
}
.button {
  display: inline-flex; flex: none; align-items: center; justify-content: center; gap: .4375rem;
  min-height: 2.375rem; padding: 0 .9375rem; border: 1px solid var(--edge); border-radius: 7px;
  background: var(--surface); color: var(--text); box-shadow: var(--shadow);
  font: 550 .875rem/1 var(--sans); text-decoration: none; white-space: nowrap; cursor: pointer;
}
.button:hover { background: var(--plain-wash) }
.button.small { min-height: 2rem; padding: 0 .625rem; gap: .375rem; font-size: .8125rem }
.button.primary { border-color: transparent; background: var(--accent); color: var(--on-accent) }
.button.primary:hover { background: var(--accent-hover) }
.button.danger { color: var(--bad) }
.button.danger:hover { background: var(--bad-wash) }
.button.primary.danger { background: var(--bad); color: var(--surface) }
.button.quiet { border-color: transparent; background: none; box-shadow: none; color: var(--muted) }
.button.quiet:hover { color: var(--text) }
@media (pointer: coarse) { .button, .button.small { min-height: 2.75rem } }
`
