package org.axlat.driver;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.google.flatbuffers.FlatBufferBuilder;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.arrow.flatbuf.Endianness;
import org.apache.arrow.flatbuf.Footer;
import org.apache.arrow.flatbuf.MetadataVersion;
import org.apache.arrow.flatbuf.Schema;
import org.axlat.driver.files.Table;
import org.axlat.driver.files.TableReader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Every Arrow type is read right, ignored or refused by name. See types/make.py. */
class ArrowTypesTest {
  private static final Path TYPES = Axlat.RESOURCES.resolve("types");

  @TempDir Path folder;

  private Axlat runFrom(Path start) {
    return Axlat.run(
        Axlat.config(folder, StartingFileTest.TOML),
        folder.resolve("out"),
        "lattice.size=2",
        "initial.path=" + start);
  }

  private static List<String> export(String name) {
    return Axlat.call("export", TYPES.resolve(name), "--format", "tsv")
        .succeeds()
        .out()
        .lines()
        .toList();
  }

  @Test
  void exportPrintsWhatEachValueMeans() {
    String expected =
        """
        null=
        bool=true
        int8=-56
        int64=-9223372036854775808
        uint8=200
        uint16=65
        uint32=4000000000
        uint64=9223372036854775813
        float16=-1.5
        float32=0.1
        decimal128=-12.345
        decimal256=12.345
        string=μ
        large_string=large
        string_view=longer than the twelve bytes of a view
        binary=0x00ff
        large_binary=0x01
        binary_view=0x02020202020202020202020202
        fixed_binary=0x6162
        date32=2024-02-29
        date64=1969-12-31
        time32=12:00:01
        time64=01:02:03.000004
        timestamp=2024-02-29T12:00:01
        zoned=1970-01-01T00:00:00.001Z
        duration=PT1M30.5S
        category=hot
        number_category=200
        list=[1.5,null]
        large_list=[1]
        fixed_list=[1,2]
        struct="{""a"":""x""}"
        map="[{""key"":""k"",""value"":1}]"
        """;
    List<String> lines = export("printable.arrow");
    String[] names = lines.get(0).split("\t", -1);
    String[] values = lines.get(1).split("\t", -1);
    StringBuilder found = new StringBuilder();
    for (int column = 0; column < names.length; column++) {
      found.append(names[column]).append('=').append(values[column]).append('\n');
    }
    assertEquals(expected, found.toString());
    assertEquals("\t".repeat(names.length - 1), lines.get(2), "the row of nulls");
  }

  @Test
  void exportFollowsADictionaryThatChanges() {
    assertEquals(List.of("kind", "hot", "cold", "warm"), export("changing-dictionary.arrow"));
  }

  @ParameterizedTest
  @CsvSource({
    "decimal32, Decimal",
    "decimal64, Decimal",
    "interval, Interval",
    "list_view, ListView",
    "large_list_view, LargeListView",
    "list_of_uint8, List of [Int(8",
    "list_of_category, List",
    "sparse_union, Union",
    "dense_union, Union",
    "run_ends, RunEndEncoded",
    "uuid, arrow.uuid",
    "bool8, arrow.bool8"
  })
  void exportRefusesAnyOtherTypeByName(String name, String type) {
    Axlat.call("export", TYPES.resolve("unprintable-" + name + ".arrow"))
        .isRefused("column " + name + " of the type " + type);
  }

  @ParameterizedTest
  @ValueSource(strings = {"unused-file.arrow", "unused-stream.arrow"})
  void aStartIgnoresUnusedColumnsOfEveryTypeAndReadsUnsignedOnes(String name) {
    runFrom(TYPES.resolve(name)).succeeds();
    Table state = Table.read(folder.resolve("out/state.arrow"));
    assertArrayEquals(new double[] {1, 2, 1, 2, 1, 2, 1, 2}, state.numbers("A_x"));
    assertEquals(200, state.numbers("A_y")[6]);
    assertEquals(0x1p63 + 2048, state.numbers("A_z")[6]);
  }

  @Test
  void aBigEndianFileOrStreamIsRefused() throws IOException {
    Path stream = TYPES.resolve("big-endian.arrow");
    Path file = Files.write(folder.resolve("file.arrow"), withFooter(Files.readAllBytes(stream)));
    for (Path path : List.of(file, stream)) {
      runFrom(path).isRefused("big-endian byte order");
      Axlat.call("export", path).isRefused("big-endian byte order");
    }
  }

  /** Returns a file of no batches, whose footer states the big-endian order. */
  private static byte[] withFooter(byte[] stream) {
    FlatBufferBuilder builder = new FlatBufferBuilder();
    int schema = Schema.createSchema(builder, Endianness.Big, 0, 0, 0);
    builder.finish(Footer.createFooter(builder, MetadataVersion.V5, schema, 0, 0, 0));
    byte[] footer = builder.sizedByteArray();
    byte[] magic = "ARROW1".getBytes(US_ASCII);
    return ByteBuffer.allocate(8 + stream.length + footer.length + 10)
        .order(ByteOrder.LITTLE_ENDIAN)
        .put(magic)
        .putShort((short) 0)
        .put(stream)
        .put(footer)
        .putInt(footer.length)
        .put(magic)
        .array();
  }

  @Test
  void zstdWithAWindowOverEightMegabytesIsRead() {
    try (TableReader table = TableReader.open(TYPES.resolve("zstd-wide-window.arrow"))) {
      assertTrue(table.nextBatch());
      double[] start = new double[101];
      double[] repeat = new double[101];
      table.copyNumbers(0, 0, start, start.length);
      table.copyNumbers(0, 3_000_000, repeat, repeat.length);
      assertNotEquals(0, start[99]);
      assertEquals(0, start[100]);
      assertArrayEquals(start, repeat);
    }
  }
}
