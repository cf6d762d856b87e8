// The report: its folds, its plots and its 3D view.
import { drawPlots } from "plots";

const folds = [...document.querySelectorAll(".fold")];
for (const fold of folds) fold.addEventListener("toggle", () => drawPlots());
document.getElementById("unfold").addEventListener("click", () => folds.forEach((fold) => (fold.open = true)));

// Paper cannot be unfolded, so all is printed.
addEventListener("beforeprint", () => {
  const shut = folds.filter((fold) => !fold.open);
  for (const fold of shut) fold.open = true;
  drawPlots();
  addEventListener("afterprint", () => shut.forEach((fold) => (fold.open = false)), { once: true });
});

const scene = document.getElementById("scene");
if (scene) {
  const { Viewer } = await import("viewer");
  new Viewer(document.getElementById("model")).show(JSON.parse(scene.textContent), true);
}
await drawPlots();
document.body.dataset.drawn = "true";
