/** The bar at the top, headings, cards, banners and badges. */
export const frameStyle: string = `
.top > div, main { max-width: 76rem; margin: 0 auto; padding: 0 1.5rem }
.top > div { display: flex; flex-wrap: wrap; align-items: center; column-gap: 2rem }
.inside .top { background: var(--night); border-bottom: 1px solid var(--night-line); color: var(--night-text); --focus: var(--mint) }
.top a, .top button { color: inherit; text-decoration: none; white-space: nowrap }
.brand { display: flex; align-items: center; gap: .625rem; min-height: 3.5rem; font: 650 1rem var(--mono); letter-spacing: -.03em }
.top nav { display: flex; flex-wrap: wrap; column-gap: 1.5rem; align-self: stretch }
.top nav a {
  display: flex; align-items: center; min-height: 2.75rem; border-block: 2px solid transparent;
  color: var(--night-muted); font-size: .875rem; font-weight: 520;
}
.top nav a:hover, .top nav a[aria-current], .account button:hover { color: var(--night-text) }
.top nav a[aria-current] { border-bottom-color: var(--mint) }
.account { display: flex; align-items: center; gap: 1.25rem; margin-left: auto; font-size: .875rem }
.account a, .account .user { display: flex; align-items: center; gap: .5rem; min-height: 2.75rem }
.account .name { max-width: 11rem; overflow: hidden; text-overflow: ellipsis }
.account a:hover .name { text-decoration: underline }
.account .role { padding: 0 .4375rem; border: 1px solid #ffffff33; border-radius: 1rem; color: var(--night-muted); font-size: .75rem }
.account button { min-height: 2.75rem; padding: 0; border: 0; background: none; color: var(--night-muted); font: inherit; cursor: pointer }
.top .skip { position: absolute; top: -5rem; padding: .625rem 1rem; background: var(--night) }
.top .skip:focus { top: .375rem }

main { display: grid; grid-template-columns: minmax(0, 1fr); gap: 1rem; padding-block: 2rem 4rem }
main.narrow { max-width: 44rem }
.outside .top > div { justify-content: center; padding-top: 12vh }
.outside .brand { font-size: 1.25rem }
.outside .brand img { width: 2rem; height: 2rem }
.outside main { max-width: 27rem; padding-top: 1.25rem }
.outside .heading { justify-content: center; text-align: center }
.outside h1 { font-size: 1.375rem }

.heading { display: flex; flex-wrap: wrap; align-items: center; justify-content: space-between; gap: 1rem 2rem; margin-bottom: .375rem }
.banner + .heading { margin-top: .5rem }
.heading > :first-child { flex: 1 1 20rem }
.heading p { margin-top: .375rem; color: var(--muted) }
.heading h1 .mono { font-size: .92em; letter-spacing: -.035em }
.actions { display: flex; flex-wrap: wrap; gap: .5rem }

.card { border: 1px solid var(--line); border-radius: var(--radius); background: var(--surface); box-shadow: var(--shadow); overflow: clip }
.card > header {
  display: flex; align-items: center; justify-content: space-between; gap: 1rem;
  min-height: 3.25rem; padding: .25rem .75rem .25rem 1.25rem; border-bottom: 1px solid var(--line);
}
.empty { display: grid; justify-items: center; gap: .5rem; padding: 3rem 1.5rem; text-align: center }
.empty > p { max-width: 30rem; color: var(--muted) }
.empty > .button, .empty > .terminal { margin-top: .75rem }
.empty > .terminal { padding-right: 1.25rem; text-align: left }

.good { --tone: var(--good); --wash: var(--good-wash) }
.bad { --tone: var(--bad); --wash: var(--bad-wash) }
.warn { --tone: var(--warn); --wash: var(--warn-wash) }
.info, .working { --tone: var(--info); --wash: var(--info-wash) }
.plain { --tone: var(--muted); --wash: var(--plain-wash) }
.banner {
  display: grid; grid-template-columns: auto minmax(0, 1fr) auto; column-gap: .75rem; padding: .75rem 1rem;
  border: 1px solid color-mix(in srgb, var(--tone) 25%, transparent); border-radius: var(--radius);
  background: var(--wash); font-size: .875rem;
}
.banner > .icon { margin-top: .15rem; stroke-width: 1.75 }
.banner > .icon, .banner strong, .banner a { color: var(--tone) }
.banner a { align-self: start; font-weight: 550 }
.badge {
  display: inline-flex; align-items: center; gap: .375rem; padding: .125rem .5625rem; border-radius: 1rem;
  background: var(--wash); color: var(--tone); font-size: .78125rem; font-weight: 570; white-space: nowrap;
}
.badge::before { content: ""; width: .375rem; height: .375rem; border-radius: 50%; background: currentColor }
.busy { cursor: progress }
.busy:not(:has(.icon))::before {
  content: ""; width: .875rem; height: .875rem; border: 2px solid; border-right-color: transparent; border-radius: 50%;
}
@media (prefers-reduced-motion: no-preference) {
  .working > .icon, .busy .icon, .busy::before { animation: turn 1s linear infinite }
}
@keyframes turn { to { rotate: 1turn } }

@media (max-width: 54rem) {
  .top > div, main { padding-inline: 1rem }
  .top > div { column-gap: .75rem }
  .top nav { order: 1; width: 100%; column-gap: 1.125rem }
  .account { gap: .875rem }
  .account .name { max-width: 5rem }
  .account .role { display: none }
  main { padding-top: 1.25rem }
  h1 { font-size: 1.375rem }
  .banner a { grid-area: 2 / 2; margin-top: .25rem }
}
`
