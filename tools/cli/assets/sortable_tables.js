for (const heading of document.querySelectorAll("table.sortable th")) {
  heading.addEventListener("click", () => {
    const table = heading.closest("table");
    const isFigure = heading.classList.contains("figure");
    const descending = heading.ariaSort ? heading.ariaSort === "ascending" : isFigure;
    for (const other of table.querySelectorAll("th")) other.ariaSort = null;
    heading.ariaSort = descending ? "descending" : "ascending";
    const compare = isFigure
      ? (a, b) => a.dataset.value - b.dataset.value
      : (a, b) => a.textContent.localeCompare(b.textContent, undefined, { numeric: true });
    const rows = [...table.tBodies[0].rows];
    rows.sort((a, b) => (descending ? -1 : 1) * compare(a.cells[heading.cellIndex], b.cells[heading.cellIndex]));
    for (const row of rows) table.tBodies[0].append(row);
  });
}
