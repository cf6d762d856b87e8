// The plots of a report or of a study in the designer, from cwgen/report/documents/plots.py. Plotly must be loaded.

const FONT = { family: "Inter, system-ui, sans-serif", size: 11, color: "#1c2530" };
const MODES = { line: "lines", dash: "lines", dots: "markers", cloud: "markers", path: "lines+markers" };

function trace({ name, x, y, colour, style, labels }) {
  const marker = { color: colour ?? undefined, ...(style === "cloud" ? { size: 3.5, opacity: 0.5 } : { size: 8 }) };
  const shared = { name, x, y, hovertext: labels, marker };
  if (style === "bar") return { ...shared, type: "bar" };
  const line = { color: colour ?? undefined, width: 1.8, dash: style === "dash" ? "dot" : "solid" };
  return { ...shared, type: "scatter", mode: MODES[style], line };
}

function layout(plot) {
  const axis = (text) => ({
    title: { text, standoff: 6 }, automargin: true, exponentformat: "none", gridcolor: "#e8ecf0", zerolinecolor: "#9aa5b1",
  });
  const xaxis = { ...axis(plot.x_title), dtick: plot.x_step ?? undefined };
  const yaxis = axis(plot.y_title);
  const shapes = [];
  if (plot.traces[0]?.style === "bar") xaxis.type = "category";
  if (plot.square) {
    const reach = Math.max(...plot.traces.flatMap((t) => t.x.map((x, i) => Math.hypot(x, t.y[i]))));
    const range = () => [-1.08 * reach, 1.08 * reach];
    Object.assign(xaxis, { range: range(), constrain: "domain", nticks: 5 });
    Object.assign(yaxis, { range: range(), constrain: "domain", nticks: 5, scaleanchor: "x" });
    for (const r of [reach / 2, reach]) {
      shapes.push({ type: "circle", layer: "below", x0: -r, x1: r, y0: -r, y1: r, line: { color: "#dde2e8", width: 1 } });
    }
  }
  const legend = { orientation: "h", x: 0, y: 1, yanchor: "bottom", font: { size: 10 } };
  return { font: FONT, margin: { l: 10, r: 10, t: 10, b: 10 }, xaxis, yaxis, shapes, legend, showlegend: true };
}

function saveCsv(plot, filename) {
  const quoted = (cell) => (typeof cell === "string" ? `"${cell.replaceAll('"', '""')}"` : cell);
  const rows = plot.traces.flatMap((t) => t.x.map((x, i) => [t.name, x, t.y[i]]));
  const text = [["curve", plot.x_title, plot.y_title], ...rows].map((row) => row.map(quoted).join(",")).join("\r\n");
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob(["\ufeff", text], { type: "text/csv" }));
  link.download = `${filename}.csv`;
  link.click();
}

function drawPlot(figure) {
  const plot = JSON.parse(figure.querySelector("script").textContent);
  const canvas = figure.querySelector(".canvas");
  const filename = plot.title.toLowerCase().replace(/[^a-z0-9]+/g, "-");
  for (const button of figure.querySelectorAll("button")) {
    const format = button.value;
    button.onclick = () =>
      format === "csv"
        ? saveCsv(plot, filename)
        : Plotly.downloadImage(canvas, { format, filename, width: 720, height: 540, scale: format === "png" ? 2 : 1 });
  }
  return Plotly.newPlot(canvas, plot.traces.map(trace), layout(plot), { displayModeBar: false, responsive: true });
}

/** Each plot is drawn when its fold first opens. */
export const drawPlots = (within = document) => Promise.all([...within.querySelectorAll("[open] .plot:not(:has(.js-plotly-plot))")].map(drawPlot));

// Paper has another width than the window, and plots keep their size unless they are told.
matchMedia("print").addEventListener("change", () => {
  for (const holder of document.querySelectorAll("[open] .js-plotly-plot")) {
    Plotly.relayout(holder, { width: holder.clientWidth, height: holder.clientHeight });
    if (!matchMedia("print").matches) Plotly.relayout(holder, { width: null, height: null, autosize: true });
  }
});
