// How fast the machine is taken to be: the seconds to set aside for steps that cannot be broken off.
// Everything else counts work, in units of about 30 nanoseconds.
#pragma once

#include <cstdint>

namespace uncross::pace {

inline constexpr double kToStartAnEdge = 6e-7;       // after the reduction: a book drawing's cost and Euler's bound
inline constexpr double kToEmbedAnEdge = 1e-6;       // an annealer's first steps
inline constexpr double kToShrinkAnEdge = 2e-6;      // one level of a multilevel drawing
inline constexpr double kToUnfoldAnItem = 1e-7;      // an edge or a crossing of one
inline constexpr double kToVisitAFace = 1e-7;        // in one of its moves
inline constexpr double kToFinishAnEdge = 2e-6;      // lifting the drawing of a variant
inline constexpr double kToRoundAnEdge = 1e-5;       // the last counts of a straight-line drawing
inline constexpr double kToCountACrossing = 1.5e-7;  // in one of those
inline constexpr double kToOrderACrossing = 8e-7;
inline constexpr double kToPrintAnEdge = 1e-7;
inline constexpr double kToPictureAnEdge = 0.005;   // evenly
inline constexpr double kToPlaceASegment = 3.5e-5;  // a layout's step at hand, its first positions and its curves
inline constexpr double kToWriteASegment = 1e-5;    // into a picture's file

// To list, lift and print them.
constexpr double to_list(std::int64_t crossings) { return 2.5e-7 * static_cast<double>(crossings); }

// Work that took this long is always written through to the disk.
inline constexpr double kWorthASync = 0.1;

// By this much such a step may overrun the time limit.
inline constexpr double kGrace = 0.25;

}  // namespace uncross::pace
