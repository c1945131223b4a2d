package dev.repx.cli.geometry;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.repx.core.RepX;
import dev.repx.core.value.Vec3;
import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.util.stream.IntStream;

/**
 * Writes a drawing as Wavefront OBJ, with an object for each figure, in the scene's own
 * coordinates.
 */
public final class ObjWriter {
  private ObjWriter() {}

  /** Writes the file, and leaves the stream open. */
  public static void write(Drawing drawing, OutputStream stream) throws IOException {
    Writer out = new BufferedWriter(new OutputStreamWriter(stream, UTF_8));
    out.write("# Written by RepX for Java.\n");
    int first = 1;
    for (Figure figure : drawing.figures) {
      // A line break would end the name, a # start a comment, and a backslash join two lines.
      out.write(
          "o "
              + drawing.nameOf(figure.object()).replaceAll("[\\p{Cc}\\p{Zl}\\p{Zp}#\\\\]", "_")
              + "\n");
      for (Part part : figure.parts()) {
        Surface surface = part.surface();
        for (int i = 0; i < surface.pointCount(); i++) {
          Vec3 point = figure.pose().apply(part.place(surface.point(i)));
          out.write(
              "v "
                  + RepX.toText(point.x())
                  + " "
                  + RepX.toText(point.y())
                  + " "
                  + RepX.toText(point.z())
                  + "\n");
        }
        writeElements(surface, first, out);
        first += surface.pointCount();
      }
    }
    out.flush();
  }

  private static void writeElements(Surface surface, int first, Writer out) throws IOException {
    int corners = surface.form.ordinal() + 1;
    int[] indices =
        surface.form == Surface.Form.POINTS
            ? IntStream.range(0, surface.pointCount()).toArray()
            : surface.indices;
    for (int i = 0; i < indices.length; i++) {
      out.write(
          (i % corners == 0 ? "plf".substring(corners - 1, corners) : "")
              + " "
              + (first + indices[i])
              + (i % corners == corners - 1 ? "\n" : ""));
    }
  }
}
