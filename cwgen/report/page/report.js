"use strict";

const FONT = { family: "system-ui, sans-serif", size: 11, color: "#1c2530" };
const MODES = { line: "lines", dash: "lines", dots: "markers", path: "lines+markers" };

function trace({ name, x, y, colour, style, labels }) {
  const shared = { name, x, y, hovertext: labels, marker: { color: colour ?? undefined, size: 8 } };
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

function drawModel(holder) {
  const bodies = JSON.parse(document.getElementById("bodies").textContent);
  const kinds = new Map();
  // The engine's z, y and x become the scene's x, y and z, so that the crank lies level with x up.
  const traces = bodies.map(({ name, colour, points: [x, y, z], faces: [i, j, k], shades }) => {
    const kind = name.split(" ")[0];
    kinds.set(kind, colour);
    return {
      type: "mesh3d", x: z, y: y.map((v) => -v), z: x, i, j, k, flatshading: true,
      intensity: shades, intensitymode: "cell", cmin: 0, cmax: 1, showscale: false,
      colorscale: [[0, "#10151b"], [0.65, colour], [1, "#ffffff"]],
      name: kind, legendgroup: kind, hovertemplate: `${name}<extra></extra>`,
      lighting: { ambient: 1, diffuse: 0, specular: 0, fresnel: 0 },
    };
  });
  const span = (key) => {
    const values = traces.flatMap((t) => t[key]);
    return values.reduce((a, b) => Math.max(a, b)) - values.reduce((a, b) => Math.min(a, b));
  };
  const [length, width, height] = ["x", "y", "z"].map(span);
  const fit = Math.min((1.7 * holder.clientWidth) / holder.clientHeight / length, 1.5 / Math.max(width, height));
  const hidden = { visible: false, showspikes: false };
  const scene = {
    xaxis: hidden, yaxis: hidden, zaxis: hidden, dragmode: "orbit",
    aspectmode: "manual", aspectratio: { x: length * fit, y: width * fit, z: height * fit },
    camera: { eye: { x: -0.9, y: -3, z: 0.9 }, projection: { type: "orthographic" } },
  };
  const keys = [...kinds].map(([name, color]) => ({
    type: "scatter3d", x: [null], y: [null], z: [null], mode: "markers", marker: { color }, name, legendgroup: name,
  }));
  const view = { scene, font: FONT, margin: { l: 0, r: 0, t: 0, b: 0 }, showlegend: true, legend: { orientation: "h", y: 1 } };
  return Plotly.newPlot(holder, [...traces, ...keys], view, { displayModeBar: false, responsive: true });
}

const model = document.getElementById("model");
const drawn = [...document.querySelectorAll(".plot")].map(drawPlot);
Promise.all(model ? [...drawn, drawModel(model)] : drawn).then(() => (document.body.dataset.drawn = "true"));

// Paper has another width than the window, and plots keep their size unless they are told.
matchMedia("print").addEventListener("change", () => {
  for (const holder of document.querySelectorAll(".js-plotly-plot")) {
    Plotly.relayout(holder, { width: holder.clientWidth, height: holder.clientHeight });
    if (!matchMedia("print").matches) Plotly.relayout(holder, { width: null, height: null, autosize: true });
  }
});
