package dev.repx.examples;

import dev.repx.core.SerialObject;
import dev.repx.core.SerialType;
import dev.repx.properties.Range;
import dev.repx.properties.Valid;
import java.util.Arrays;

/** A class with all five kinds of property. Registering it takes one line. */
@SerialType(id = SerialType.FIRST_USER_ID + 1)
public final class Mixer implements SerialObject {
  /** The index of one property, and the first of another. */
  public enum Channel {
    LEFT,
    RIGHT
  }

  /** The second index of the equalizer. */
  public enum Band {
    BASS,
    TREBLE
  }

  private float volume = 1;
  private Range<Float> frequencies = new Range<>(20f, 20_000f);
  private final float[] gain = {1, 1};
  private final int[][] equalizer = new int[2][2];
  private String[] presets = {};

  /** Basic: a getter and a setter. */
  @Valid(min = 0, max = 1)
  public float getVolume() {
    return volume;
  }

  public void setVolume(float volume) {
    this.volume = volume;
  }

  /** Range: the getter returns the pair, and the setter takes both halves. */
  public Range<Float> getFrequencies() {
    return frequencies;
  }

  public void setFrequencies(float lower, float upper) {
    frequencies = new Range<>(lower, upper);
  }

  /** Indexed: one value for each constant. */
  public float getGain(Channel channel) {
    return gain[channel.ordinal()];
  }

  public void setGain(Channel channel, float value) {
    gain[channel.ordinal()] = value;
  }

  /** Dual-indexed: one value for each pair of constants. */
  public int getEqualizer(Channel channel, Band band) {
    return equalizer[channel.ordinal()][band.ordinal()];
  }

  public void setEqualizer(Channel channel, Band band, int decibels) {
    equalizer[channel.ordinal()][band.ordinal()] = decibels;
  }

  /** Collection, in the form of the SDK. A List or an array would do as well. */
  public int getNbPresets() {
    return presets.length;
  }

  public void getPresets(String[] buffer, int count) {
    System.arraycopy(presets, 0, buffer, 0, count);
  }

  public void setPresets(String[] buffer, int count) {
    presets = Arrays.copyOf(buffer, count);
  }
}
