/** The page's style sheet. */
export const style = `
:root {
  color-scheme: light dark;
  --text: light-dark(#1c2128, #e6e9ee);
  --quiet: light-dark(#57606a, #a4adb8);
  --ground: light-dark(#f4f5f7, #14171c);
  --card: light-dark(#ffffff, #1e232b);
  --line: light-dark(#d8dce2, #363d48);
  --accent: light-dark(#1f56c4, #8db4ff);
  --danger: light-dark(#b3261e, #ff9d94);
}
* { box-sizing: border-box; }
body {
  max-width: 66rem; margin: 0 auto; padding: 1rem; overflow-wrap: anywhere;
  font: 1rem/1.45 system-ui, sans-serif; color: var(--text); background: var(--ground);
}
header, nav { display: flex; align-items: center; justify-content: space-between; gap: 1rem; margin: .5rem 0 1rem; }
h1 { margin: 0; font-size: 1.6rem; }
h2 { margin: 0 0 .75rem; font-size: 1.15rem; }
h3 { margin: 0; font-size: 1.05rem; }
p { margin: .35rem 0; }
a { color: var(--accent); }
:focus-visible { outline: 3px solid var(--accent); outline-offset: 1px; }
.columns { display: grid; grid-template-columns: minmax(0, 26rem) minmax(0, 1fr); gap: 1.25rem; align-items: start; }
@media (max-width: 48rem) { .columns { grid-template-columns: minmax(0, 1fr); } }
@media (width > 48rem) { .skip:not(:focus) { position: absolute; clip-path: inset(50%); } }
.card { padding: 1.1rem; border: 1px solid var(--line); border-radius: .6rem; background: var(--card); }
.single { max-width: 26rem; margin: 6vh auto 0; }
.single h1 { margin-bottom: .75rem; }

.field, fieldset { min-width: 0; margin: 0 0 .9rem; padding: 0; border: 0; }
label, legend { display: block; margin-bottom: .2rem; padding: 0; font-weight: 600; }
input, select, textarea, button { font: inherit; color: inherit; }
input:not([type=checkbox]), select, textarea {
  display: block; width: 100%; min-width: 0; padding: .4rem .55rem;
  border: 1px solid var(--quiet); border-radius: .35rem; background: var(--card);
}
textarea { resize: vertical; }
input[type=checkbox] { width: 1.15rem; height: 1.15rem; margin: 0; accent-color: var(--accent); }
.tick { display: flex; flex: none; align-items: center; gap: .4rem; margin: 0; font-weight: 400; }
.ticks label { display: inline-flex; align-items: center; gap: .4rem; margin-right: .9rem; font-weight: 400; }
.row { margin-bottom: .4rem; }
.row > div { display: flex; gap: .75rem; }
button { padding: .4rem .9rem; border: 1px solid var(--quiet); border-radius: .35rem; background: none; cursor: pointer; }
button.primary { border-color: var(--accent); color: var(--card); background: var(--accent); font-weight: 600; }
button.danger { border-color: var(--danger); color: var(--danger); }
.single nav { margin: 1rem 0 0; }
.hint { font-size: .875rem; color: var(--quiet); }
[id$="-error"] { display: block; margin: .35rem 0; font-size: .9rem; font-weight: 600; color: var(--danger); }
.card [aria-invalid=true] { border: 2px solid var(--danger); }
[role=alert], .notice { margin: 0 0 1rem; padding: .6rem .8rem; border: 2px solid var(--accent); border-radius: .35rem; }
[role=alert] { border-color: var(--danger); }
[role=alert] ul { margin: 0; padding-left: 1.2rem; }
[role=alert] a { color: var(--danger); }

.tasks, .badges, .steps { margin: 0; padding: 0; list-style: none; }
.tasks > li { padding: .8rem 0; border-top: 1px solid var(--line); }
.badges { display: flex; flex-wrap: wrap; gap: .35rem; margin: .35rem 0; }
.badges li { padding: 0 .55rem; border: 1px solid var(--line); border-radius: 1rem; font-size: .85rem; }
.badges .urgent { border-color: var(--danger); color: var(--danger); font-weight: 600; }
.notes { white-space: pre-wrap; }
`;
