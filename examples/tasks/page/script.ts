/** The page's only script: the button that adds a checklist row, and the live list. The page works without it. */
export const script = `
const button = document.getElementById("add-row");
if (button) {
  const rows = document.getElementById("rows");
  const update = () => { button.hidden = rows.children.length >= Number(button.dataset.most); };
  button.addEventListener("click", () => {
    const index = rows.children.length;
    const row = document.getElementById("blank-row").innerHTML;
    rows.insertAdjacentHTML("beforeend", row.replaceAll(".0.", "." + index + ".").replace(/(?<=[Ss]tep )1/g, index + 1));
    rows.lastElementChild.querySelector("input").focus();
    update();
  });
  update();
}

const list = () => document.querySelector("[data-newest]");
let source;
// A hidden tab lets go of its stream: over HTTP/1.1, a browser has only six connections to a host.
function follow() {
  source?.close();
  if (document.hidden || !list()) return;
  source = new EventSource("/live?newest=" + list().dataset.newest);
  source.onmessage = ({ data }) => {
    const focused = list().querySelector("a:focus")?.href;
    list().outerHTML = data;
    [...list().querySelectorAll("a")].find((link) => link.href === focused)?.focus();
  };
}
document.addEventListener("visibilitychange", follow);
follow();
`;
