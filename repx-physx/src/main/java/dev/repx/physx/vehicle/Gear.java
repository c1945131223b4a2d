package dev.repx.physx.vehicle;

import dev.repx.core.annotation.EnumPrefix;

/** The gears. A gear's ordinal is its number in {@link DriveState}. */
@EnumPrefix("e")
public enum Gear {
  REVERSE,
  NEUTRAL,
  FIRST,
  SECOND,
  THIRD,
  FOURTH,
  FIFTH,
  SIXTH,
  SEVENTH,
  EIGHTH,
  NINTH,
  TENTH,
  ELEVENTH,
  TWELFTH,
  THIRTEENTH,
  FOURTEENTH,
  FIFTEENTH,
  SIXTEENTH,
  SEVENTEENTH,
  EIGHTEENTH,
  NINETEENTH,
  TWENTIETH,
  TWENTYFIRST,
  TWENTYSECOND,
  TWENTYTHIRD,
  TWENTYFOURTH,
  TWENTYFIFTH,
  TWENTYSIXTH,
  TWENTYSEVENTH,
  TWENTYEIGHTH,
  TWENTYNINTH,
  THIRTIETH
}
