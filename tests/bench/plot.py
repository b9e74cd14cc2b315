"""Draws the comparison with PARI."""

import matplotlib
import matplotlib.pyplot as plt

from against_pari import FAMILIES


def draw(rows, path):
    matplotlib.rcParams.update({"svg.fonttype": "none", "svg.hashsalt": "idealroot", "font.size": 9})
    figure, panels = plt.subplots(1, 2, figsize=(9, 3.6), sharey=True, layout="constrained")
    line = {family: i for i, family in enumerate(FAMILIES)}
    bands = [("degree 2 to 8", 2, 8), ("degree 16", 16, 16), ("degree 32", 32, 32), ("degree 64", 64, 64)]
    for panel, title, member in zip(panels, ("In process", "Whole HTTP request"), ("in_process", "request")):
        for (label, low, high), marker in zip(bands, "xo^s"):
            band = [row for row in rows if low <= row.degree <= high]
            ratios = [row.pari / getattr(row, member) for row in band]
            panel.scatter(ratios, [line[row.family] for row in band], label=label, marker=marker, s=22)
        panel.axvline(1, color="black", linewidth=0.8)
        panel.set(xscale="log", title=title, xlabel="times the speed of PARI in process")
        panel.grid(axis="x", alpha=0.3)
    panels[0].set_yticks(list(line.values()), [name.replace("`", "") for name in FAMILIES.values()])
    panels[0].invert_yaxis()
    panels[1].legend(loc="upper left", bbox_to_anchor=(1, 1), frameon=False)
    figure.savefig(path, metadata={"Date": None} if path.suffix == ".svg" else None, bbox_inches="tight")
