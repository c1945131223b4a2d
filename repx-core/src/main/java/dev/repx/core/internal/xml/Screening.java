package dev.repx.core.internal.xml;

import dev.repx.core.Limits;
import dev.repx.core.internal.graph.Abort;
import dev.repx.core.internal.text.Chars;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** Passes over a file and builds nothing, to learn that it is well-formed and within the limits. */
public final class Screening {
  /** The size of the smallest object, {@code <a/>}. */
  private static final int LEAST_OBJECT_SIZE = 4;

  private final Limits limits;
  private final Chars text = new Chars();
  private int objects;
  private int wordLength;
  private boolean hasRoot;
  private boolean fellBack;

  private Screening(Limits limits) {
    this.limits = limits;
  }

  /** Returns the encoding that the file turned out to have, or throws {@link Abort}. */
  public static Encoding run(Origin origin, Limits limits) throws IOException {
    try (InputStream in = origin.open()) {
      return new Screening(limits).scan(new DecodingReader(in, origin.size, limits.maxFileSize()));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  /** Refuses a file with too many objects, if memory might run out before a reader counts them. */
  static void refuseEarly(Origin origin, Limits limits) throws IOException {
    if (origin.size > Runtime.getRuntime().maxMemory() / 32
        && origin.size / LEAST_OBJECT_SIZE > limits.maxObjects()) {
      try {
        run(origin, limits);
      } catch (Abort abort) {
        // The reader reports other faults, and with them all that comes before.
        if (abort.code.equals("limit")) {
          throw abort;
        }
      }
    }
  }

  private Encoding scan(DecodingReader source) {
    source.onFallback(() -> fellBack = true);
    StreamCursor cursor = new StreamCursor(source, limits);
    try {
      for (XmlCursor.Event event = cursor.next();
          event != XmlCursor.Event.DONE;
          event = cursor.next()) {
        if (event == XmlCursor.Event.TEXT) {
          measureText(cursor);
        } else if (event == XmlCursor.Event.START) {
          countElement(cursor);
        }
      }
    } catch (Abort abort) {
      throw abort.place != 0 ? abort : abort.at(cursor.currentPlace());
    }
    cursor.close();
    if (!hasRoot) {
      throw LookAlikes.noElement();
    }
    return fellBack ? new Encoding(Encoding.windows(), 0, true) : source.encoding;
  }

  private void countElement(StreamCursor cursor) {
    wordLength = 0;
    if (cursor.depth == 1) {
      hasRoot = true;
      LookAlikes.refuse(cursor);
    } else if (cursor.depth == 2
        && !HeaderReader.isHeader(cursor.name)
        && ++objects > limits.maxObjects()) {
      throw Abort.tooManyObjects(limits, cursor.place);
    }
  }

  /** A buffer may be of any length, and without types only its spaces tell it from other text. */
  private void measureText(StreamCursor cursor) {
    text.setLength(0);
    cursor.appendText(text);
    int start = text.length();
    while (start > 0 && text.array()[start - 1] > ' ') {
      start--;
    }
    wordLength = (start == 0 ? wordLength : 0) + text.length() - start;
    XmlCursor.requireShort(wordLength, limits.maxTextLength(), cursor.place);
  }
}
