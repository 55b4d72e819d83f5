/** The page's only script: the button that adds a checklist row. The form works without it. */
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
`;
