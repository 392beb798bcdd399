#pragma once

#include <QStringList>

#include <optional>

namespace roadmend {

/// How to read "1,234" and "1.234", where one mark is followed by exactly three digits.
enum class LoneMark { Decimal, Thousands };

/// A number as people and spreadsheets write it: "1 234", "1.234,5", "1,234.5", "12,5", "−3" or "1.2E+03".
std::optional<double> parseNumber(QStringView text, LoneMark loneMark = LoneMark::Decimal);

/// True for a text that the two readings take differently.
bool isAmbiguousNumber(QStringView text);

/// For counts: thousands, unless some value shows that the column has fractions.
LoneMark loneMarkOfCounts(const QStringList& column);

/// Decimal degrees, or degrees with minutes and seconds and a compass letter: 49°13'30"N, 49 13 30 N or N49°13.5.
std::optional<double> parseCoordinate(QStringView text, LoneMark loneMark = LoneMark::Decimal);

/// A position along a road: "15,2", "km 15.2" or "15+200".
std::optional<double> parseMeasure(QStringView text, LoneMark loneMark = LoneMark::Decimal);

/// True for the ways in which tables say "no value": nothing, "-", "NA", "null" and the like.
bool meansNothing(QStringView text);

} // namespace roadmend
