"""Writes the files in this folder: one 4 x 3 x 2 Maxwell state, as Python's tools save it."""

import numpy as np
import pandas as pd
import pyarrow as pa
from pyarrow import feather, parquet

rng = np.random.default_rng(1)
A, W = rng.normal(size=(2, 3, 2, 3, 4))


def back(f, axis):
    return f - np.roll(f, 1, 2 - axis)


# A curl has no divergence, so E obeys Gauss's law.
E = [back(W[k], j) - back(W[j], k) for j, k in [(1, 2), (2, 0), (0, 1)]]
fields = {f"{n}_{c}": f[i].ravel() for n, f in [("E", E), ("A", A)] for i, c in enumerate("xyz")}
table = pa.table(fields)


def save(name, content, compression="uncompressed", **options):
    feather.write_feather(content, f"{name}.arrow", compression=compression, **options)


save("plain", table)
save("batches", table, chunksize=7)
save("zstd", table, "zstd")
save("float32", pa.table({k: v.astype("f4") for k, v in fields.items()}))
labels = {"label": "=1+1, \"quoted\"", "kind": pd.Categorical(["a", "b"] * 12)}
pd.DataFrame(fields).assign(**labels).to_feather("pandas-lz4.arrow")
with pa.ipc.new_stream("stream.arrow", table.schema) as stream:
    stream.write_table(table, max_chunksize=10)

save("null", pa.table({**fields, "A_y": pa.array(fields["A_y"], mask=np.arange(24) == 17)}))
save("text", pa.table({**fields, "A_y": fields["A_y"].astype(str)}))
save("newer", table.replace_schema_metadata({"axlat.format": "9"}))
parquet.write_table(table, "parquet.arrow")
