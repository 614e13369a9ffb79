"""Three plates of a screen, with a table standing in for the lab: python3 loop.py PATH-TO-ASSAY"""
import io
import subprocess
import sys
from pathlib import Path

import pandas as pd

here = Path(__file__).parent
lab = pd.read_csv(here / "yields.csv", index_col="id")["value"]
results = pd.DataFrame(columns=["id", "value"])

for plate in range(3):
    results.to_csv("results.csv", index=False)
    command = [sys.argv[1], "suggest", here / "conditions.csv", "--choose", "1", "--batch", "12", "--results", "results.csv"]
    command += ["--descriptors", f"ligand={here / 'ligands.csv'}"]
    batch = pd.read_csv(io.BytesIO(subprocess.run(command, check=True, stdout=subprocess.PIPE).stdout))
    batch["value"] = batch["id"].map(lab)  # Run the plate here.
    results = pd.concat([results, batch[["id", "value"]]])

best = results.sort_values("value").iloc[-1]
print(f"After {len(results)} tests the best is {best['id']}, at {best['value']}.")
