package dev.repx.benchmarks;

import static java.util.Objects.requireNonNull;

import java.io.ByteArrayOutputStream;
import javax.xml.stream.XMLStreamException;
import org.jspecify.annotations.Nullable;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The plain workload in each library, from and to memory. */
@State(Scope.Benchmark)
public class PlainBenchmark {
  @Param({"repx", "jackson", "indented", "jaxb", "xstream", "repb", "kryo"})
  public String name = "";

  private final ByteArrayOutputStream out = new ByteArrayOutputStream();
  private @Nullable Library library;
  private byte[] bytes = {};

  @Setup
  public void prepare() throws Exception {
    library = Library.named(name, Shop.generate());
    write();
    bytes = out.toByteArray();
  }

  @Benchmark
  public Shop read() throws Exception {
    return requireNonNull(library).reading().from(bytes);
  }

  @Benchmark
  public int write() throws Exception {
    out.reset();
    requireNonNull(library).writing().to(out);
    return out.size();
  }

  @Benchmark
  public int scan() throws XMLStreamException {
    return SceneBenchmark.countEvents(bytes);
  }
}
