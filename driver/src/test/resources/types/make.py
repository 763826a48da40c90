"""Writes the files in this folder, but for big-endian.arrow: columns of every Arrow type."""

import datetime as dt
import uuid
from decimal import Decimal

import numpy as np
import pyarrow as pa

NOON = dt.datetime(2024, 2, 29, 12, 0, 1)
LONG = "longer than the twelve bytes of a view"


def column(value, kind):
    return pa.array([value, None], kind)


printable = {
    "null": pa.nulls(2),
    "bool": column(True, pa.bool_()),
    "int8": column(-56, pa.int8()),
    "int64": column(-(2**63), pa.int64()),
    "uint8": column(200, pa.uint8()),
    "uint16": column(65, pa.uint16()),
    "uint32": column(4_000_000_000, pa.uint32()),
    "uint64": column(2**63 + 5, pa.uint64()),
    "float16": pa.array(np.array([-1.5, 0], "f2"), mask=np.array([False, True])),
    "float32": column(0.1, pa.float32()),
    "decimal128": column(Decimal("-12.345"), pa.decimal128(9, 3)),
    "decimal256": column(Decimal("12.345"), pa.decimal256(50, 3)),
    "string": column("\u03bc", pa.string()),
    "large_string": column("large", pa.large_string()),
    "string_view": column(LONG, pa.string_view()),
    "binary": column(b"\x00\xff", pa.binary()),
    "large_binary": column(b"\x01", pa.large_binary()),
    "binary_view": column(b"\x02" * 13, pa.binary_view()),
    "fixed_binary": column(b"ab", pa.binary(2)),
    "date32": column(NOON.date(), pa.date32()),
    "date64": column(dt.date(1969, 12, 31), pa.date64()),
    "time32": column(NOON.time(), pa.time32("s")),
    "time64": column(dt.time(1, 2, 3, 4), pa.time64("ns")),
    "timestamp": column(NOON, pa.timestamp("us")),
    "zoned": column(1, pa.timestamp("ms", "Europe/Paris")),
    "duration": column(90_500, pa.duration("ms")),
    "category": column("hot", pa.string()).dictionary_encode(),
    "number_category": column(200, pa.uint8()).dictionary_encode(),
    "list": column([1.5, None], pa.list_(pa.float64())),
    "large_list": column([1], pa.large_list(pa.int32())),
    "fixed_list": column([1, 2], pa.list_(pa.int8(), 2)),
    "struct": column({"a": "x"}, pa.struct([("a", pa.string())])),
    "map": column([("k", 1)], pa.map_(pa.string(), pa.int32())),
}
tags, members = pa.array([0, 1], pa.int8()), [pa.array([1, 2]), pa.array(["a", "b"])]
unprintable = {
    "decimal32": column(Decimal("1.5"), pa.decimal32(5, 1)),
    "decimal64": column(Decimal("1.5"), pa.decimal64(12, 1)),
    "interval": column((1, 2, 3), pa.month_day_nano_interval()),
    "list_view": column([1], pa.list_view(pa.int32())),
    "large_list_view": column([LONG], pa.large_list_view(pa.string_view())),
    "list_of_uint8": column([200], pa.list_(pa.uint8())),
    "list_of_category": column(["hot"], pa.list_(pa.dictionary(pa.int8(), pa.string()))),
    "sparse_union": pa.UnionArray.from_sparse(tags, members),
    "dense_union": pa.UnionArray.from_dense(tags, pa.array([0, 0], pa.int32()), members),
    "run_ends": pa.RunEndEncodedArray.from_arrays([2], [1.5]),
    "uuid": column(uuid.UUID(int=1).bytes, pa.uuid()),
    "bool8": column(1, pa.bool8()),
}


def save(name, batches, new=pa.ipc.new_file, **options):
    with new(f"{name}.arrow", batches[0].schema, options=pa.ipc.IpcWriteOptions(**options)) as out:
        for batch in batches:
            out.write(batch)


save("printable", [pa.table(printable)])
for name, values in unprintable.items():
    save(f"unprintable-{name}", [pa.table({"x": [1.0, 2.0], name: values})])

# A 2 x 2 x 2 state in four batches, whose columns come after one of every type.
state = {
    "A_x": pa.array([1.0, 2.0]),
    "A_y": pa.array([200, 0], pa.uint8()),
    "A_z": pa.array([2**63 + 2048, 0], pa.uint64()),
    **{f"E_{axis}": pa.array([0.0, 0.0]) for axis in "xyz"},
}
among = [pa.table({**unprintable, **printable, **state})] * 4
save("unused-file", among)
save("unused-stream", among, pa.ipc.new_stream, compression="zstd")

# A stream whose dictionary first grows and is then replaced.
words = [["hot"], ["hot", "cold"], ["warm"]]
changing = [pa.table({"kind": pa.DictionaryArray.from_arrays([len(w) - 1], w)}) for w in words]
save("changing-dictionary", changing, pa.ipc.new_stream, emit_dictionary_deltas=True)

# Level 20 has a window of 32 MB. The column is longer, and repeats its start 24 MB on.
x = np.zeros(4_300_000)
x[:100] = x[3_000_000:3_000_100] = np.random.default_rng(1).normal(size=100)
save("zstd-wide-window", [pa.table({"x": x})], compression=pa.Codec("zstd", 20))
